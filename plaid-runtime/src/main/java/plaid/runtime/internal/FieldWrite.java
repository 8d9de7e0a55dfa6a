package plaid.runtime.internal;

import java.lang.invoke.MethodHandle;

/** Assigns a field. */
public final class FieldWrite extends FieldCache {
  private static final MethodHandle LEARNING = Handles.of(FieldWrite.class, "learning");

  public FieldWrite(CompiledFile file, String name) {
    super(file, name, true, LEARNING);
  }

  public void to(Object receiver, Object value) {
    try {
      getTarget().invokeExact(receiver, value, this);
    } catch (Throwable thrown) {
      throw rethrow(thrown);
    }
  }

  static void learning(Object receiver, Object value, FieldWrite cache) {
    cache.observe(receiver, receiver);
    anyReceiver(receiver, value, cache.site);
  }

  static void anyReceiver(Object receiver, Object value, Site site) {
    Dispatch.writer(receiver, site).write(receiver, value);
  }

  @Override
  Case caseOf(Guard guard, Slot slot, Content content) {
    return new Case(guard.handle(), slot.storer());
  }
}
