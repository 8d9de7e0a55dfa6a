package plaid.runtime.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Assigns a field an unboxed Integer, or the object that counts if that is none. */
public final class LongWrite extends FieldCache {
  private static final MethodHandle LEARNING = Handles.of(LongWrite.class, "learning");

  public LongWrite(CompiledFile file, String name) {
    super(file, name, true, LEARNING);
    NumberBox.expect(name, NumberBox.Kind.LONG);
  }

  public void to(Object receiver, long bits, Object boxed) {
    try {
      getTarget().invokeExact(receiver, bits, boxed, this);
    } catch (Throwable thrown) {
      throw rethrow(thrown);
    }
  }

  static void learning(Object receiver, long bits, Object boxed, LongWrite cache) {
    cache.observe(receiver, receiver);
    anyReceiver(receiver, bits, boxed, cache.site);
  }

  static void anyReceiver(Object receiver, long bits, Object boxed, Site site) {
    Dispatch.writer(receiver, site).write(receiver, bits, boxed);
  }

  @Override
  Case caseOf(Guard guard, Slot slot, Content content) {
    return content == Content.LONG_BOX
        ? doing(
            "box",
            slot,
            MethodHandles.insertArguments(Handles.of(LongWrite.class, "fits"), 0, guard, slot))
        : doing("any", slot, guard.handle());
  }

  static boolean fits(Guard guard, Slot slot, @Nullable Object receiver, long bits) {
    return receiver instanceof Instance object
        && guard.admits(object)
        && slot.load(object) instanceof NumberBox.OfLong
        && bits != Ints.NONE;
  }

  /** If another thread has just replaced the box, that assignment counts as the later one. */
  static void box(Slot slot, Object receiver, long bits, Object boxed) {
    if (slot.load((Instance) receiver) instanceof NumberBox.OfLong box) {
      box.number = bits;
    }
  }

  static void any(Slot slot, Object receiver, long bits, Object boxed) {
    if (!NumberBox.overwrite(slot.load((Instance) receiver), bits)) {
      slot.store((Instance) receiver, NumberBox.ofLong(bits, boxed));
    }
  }
}
