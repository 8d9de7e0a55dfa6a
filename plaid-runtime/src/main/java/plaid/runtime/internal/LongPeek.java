package plaid.runtime.internal;

import java.lang.invoke.MethodHandle;

/** Reads a field that is expected to hold an unboxed Integer, or yields none; see {@link Ints}. */
public final class LongPeek extends FieldCache {
  private static final MethodHandle LEARNING = Handles.of(LongPeek.class, "learning");

  public LongPeek(CompiledFile file, String name) {
    super(file, name, false, LEARNING);
  }

  public long of(Object receiver) {
    try {
      return (long) getTarget().invokeExact(receiver, this);
    } catch (Throwable thrown) {
      throw rethrow(thrown);
    }
  }

  static long learning(Object receiver, LongPeek cache) {
    cache.observe(receiver, receiver);
    return anyReceiver(receiver, cache.site);
  }

  static long anyReceiver(Object receiver, Site site) {
    return Dispatch.reader(receiver, site).peekLong(receiver);
  }

  @Override
  Case caseOf(Guard guard, Slot slot, Content content) {
    String action =
        content == Content.LONG_BOX ? "box" : content == Content.VALUE ? "value" : "any";
    return doing(action, slot, test(guard, slot, content));
  }

  static long box(Slot slot, Object receiver) {
    return slot.load((Instance) receiver) instanceof NumberBox.OfLong box ? box.number : Ints.NONE;
  }

  static long value(Slot slot, Object receiver) {
    return slot.load((Instance) receiver) instanceof Long number ? number : Ints.NONE;
  }

  static long any(Slot slot, Object receiver) {
    return NumberBox.peekLong(slot.load((Instance) receiver));
  }
}
