package plaid.runtime.internal;

import java.lang.invoke.MethodHandle;

/**
 * Reads a field that is expected to hold an unboxed Float64, or yields none; see {@link Floats}.
 */
public final class DoublePeek extends FieldCache {
  private static final MethodHandle LEARNING = Handles.of(DoublePeek.class, "learning");

  public DoublePeek(CompiledFile file, String name) {
    super(file, name, false, LEARNING);
  }

  public double of(Object receiver) {
    try {
      return (double) getTarget().invokeExact(receiver, this);
    } catch (Throwable thrown) {
      throw rethrow(thrown);
    }
  }

  static double learning(Object receiver, DoublePeek cache) {
    cache.observe(receiver, receiver);
    return anyReceiver(receiver, cache.site);
  }

  static double anyReceiver(Object receiver, Site site) {
    return Dispatch.reader(receiver, site).peekDouble(receiver);
  }

  @Override
  Case caseOf(Guard guard, Slot slot, Content content) {
    String action =
        content == Content.DOUBLE_BOX ? "box" : content == Content.VALUE ? "value" : "any";
    return doing(action, slot, test(guard, slot, content));
  }

  static double box(Slot slot, Object receiver) {
    return slot.load((Instance) receiver) instanceof NumberBox.OfDouble box
        ? box.number
        : Double.NaN;
  }

  static double value(Slot slot, Object receiver) {
    return slot.load((Instance) receiver) instanceof Double number ? number : Double.NaN;
  }

  static double any(Slot slot, Object receiver) {
    return NumberBox.peekDouble(slot.load((Instance) receiver));
  }
}
