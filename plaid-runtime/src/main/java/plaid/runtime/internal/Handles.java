package plaid.runtime.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Collections;

/** Finds the method handles that {@link InlineCache}s are built from. */
final class Handles {
  private Handles() {}

  /** The one method of this name in a class of this package. */
  static MethodHandle of(Class<?> owner, String name) {
    for (Method method : owner.getDeclaredMethods()) {
      if (method.getName().equals(name)) {
        try {
          return MethodHandles.lookup().unreflect(method);
        } catch (IllegalAccessException e) {
          throw new LinkageError(name + " is private", e);
        }
      }
    }
    throw new LinkageError(owner.getName() + " has no method " + name);
  }

  /** A handle that ignores so many operands, and yields a value. */
  static <T> MethodHandle constant(Class<T> type, T value, int operands) {
    return MethodHandles.dropArguments(
        MethodHandles.constant(type, value), 0, Collections.nCopies(operands, Object.class));
  }
}
