package plaid.runtime.internal;

import java.lang.invoke.MethodHandle;
import java.util.Objects;
import plaid.runtime.internal.value.Unit;

/** Reads a top-level declaration or a Java class, as a constant once its value cannot change. */
public final class GlobalCache extends InlineCache {
  private static final MethodHandle LEARNING = Handles.of(GlobalCache.class, "learning");

  private final Global global;
  private final boolean peeks;

  /**
   * Makes a cold cache.
   *
   * @param peeks whether it yields unit, and runs nothing, where the value is not yet fixed
   */
  public GlobalCache(CompiledFile file, Global global, boolean peeks) {
    super(file, LEARNING);
    this.global = global;
    this.peeks = peeks;
  }

  public Object get() {
    try {
      return (Object) getTarget().invokeExact(this);
    } catch (Throwable thrown) {
      throw rethrow(thrown);
    }
  }

  static Object learning(GlobalCache cache) {
    cache.observe(cache, cache);
    return cache.read();
  }

  Object read() {
    return peeks ? Objects.requireNonNullElse(global.value, Unit.VALUE) : global.get();
  }

  @Override
  MethodHandle general() {
    Object fixed = global.value;
    return fixed != null
        ? Handles.constant(Object.class, fixed, 0)
        : Handles.of(GlobalCache.class, "read").bindTo(this);
  }
}
