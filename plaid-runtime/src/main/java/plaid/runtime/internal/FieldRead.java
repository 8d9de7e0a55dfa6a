package plaid.runtime.internal;

import java.lang.invoke.MethodHandle;
import plaid.runtime.internal.value.Boxes;

/** Reads a member. */
public final class FieldRead extends FieldCache {
  private static final MethodHandle LEARNING = Handles.of(FieldRead.class, "learning");

  public FieldRead(CompiledFile file, String name) {
    super(file, name, false, LEARNING);
  }

  public Object of(Object receiver) {
    try {
      return (Object) getTarget().invokeExact(receiver, this);
    } catch (Throwable thrown) {
      throw rethrow(thrown);
    }
  }

  static Object learning(Object receiver, FieldRead cache) {
    cache.observe(receiver, receiver);
    return anyReceiver(receiver, cache.site);
  }

  static Object anyReceiver(Object receiver, Site site) {
    return Dispatch.reader(receiver, site).read(receiver);
  }

  @Override
  Case caseOf(Guard guard, Slot slot, Content content) {
    String action =
        switch (content) {
          case LONG_BOX -> "openLong";
          case DOUBLE_BOX -> "openDouble";
          case VALUE -> "value";
          case ANY -> "any";
        };
    return doing(action, slot, test(guard, slot, content));
  }

  // These look again, since another thread may have assigned the slot. The JIT folds that away.

  static Object openLong(Slot slot, Object receiver) {
    return slot.load((Instance) receiver) instanceof NumberBox.OfLong box
        ? Boxes.of(box.number)
        : any(slot, receiver);
  }

  static Object openDouble(Slot slot, Object receiver) {
    return slot.load((Instance) receiver) instanceof NumberBox.OfDouble box
        ? (Object) box.number
        : any(slot, receiver);
  }

  static Object value(Slot slot, Object receiver) {
    Object stored = slot.load((Instance) receiver);
    return stored == null || stored instanceof NumberBox ? NumberBox.read(stored) : stored;
  }

  static Object any(Slot slot, Object receiver) {
    return NumberBox.read(slot.load((Instance) receiver));
  }
}
