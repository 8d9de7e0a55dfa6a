package plaid.runtime.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Assigns a field an unboxed Float64, or the object that counts if that is none. */
public final class DoubleWrite extends FieldCache {
  private static final MethodHandle LEARNING = Handles.of(DoubleWrite.class, "learning");

  public DoubleWrite(CompiledFile file, String name) {
    super(file, name, true, LEARNING);
    NumberBox.expect(name, NumberBox.Kind.DOUBLE);
  }

  public void to(Object receiver, double bits, Object boxed) {
    try {
      getTarget().invokeExact(receiver, bits, boxed, this);
    } catch (Throwable thrown) {
      throw rethrow(thrown);
    }
  }

  static void learning(Object receiver, double bits, Object boxed, DoubleWrite cache) {
    cache.observe(receiver, receiver);
    anyReceiver(receiver, bits, boxed, cache.site);
  }

  static void anyReceiver(Object receiver, double bits, Object boxed, Site site) {
    Dispatch.writer(receiver, site).write(receiver, bits, boxed);
  }

  @Override
  Case caseOf(Guard guard, Slot slot, Content content) {
    return content == Content.DOUBLE_BOX
        ? doing(
            "box",
            slot,
            MethodHandles.insertArguments(Handles.of(DoubleWrite.class, "fits"), 0, guard, slot))
        : doing("any", slot, guard.handle());
  }

  static boolean fits(Guard guard, Slot slot, @Nullable Object receiver, double bits) {
    return receiver instanceof Instance object
        && guard.admits(object)
        && slot.load(object) instanceof NumberBox.OfDouble
        && Floats.isValue(bits);
  }

  /** If another thread has just replaced the box, that assignment counts as the later one. */
  static void box(Slot slot, Object receiver, double bits, Object boxed) {
    if (slot.load((Instance) receiver) instanceof NumberBox.OfDouble box) {
      box.number = bits;
    }
  }

  static void any(Slot slot, Object receiver, double bits, Object boxed) {
    if (!NumberBox.overwrite(slot.load((Instance) receiver), bits)) {
      slot.store((Instance) receiver, NumberBox.ofDouble(bits, boxed));
    }
  }
}
