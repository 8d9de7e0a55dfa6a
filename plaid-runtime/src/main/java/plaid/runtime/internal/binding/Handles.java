package plaid.runtime.internal.binding;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Unit;

/** Builds the method handle of a hot {@link Invocation}. A short program never loads this. */
final class Handles {
  /** A handle has 255 argument slots, and a {@code long} takes two. */
  private static final int MOST_ARGUMENTS = 120;

  private static final MethodHandle TO_INT =
      find(JavaNumbers.class, "toInt", int.class, Object.class);
  private static final MethodHandle TO_OBJECT =
      find(JavaValues.class, "toJava", Object.class, Object.class);
  private static final MethodHandle CONVERT =
      find(Invocation.class, "convert", Object.class, Object.class, Class.class, Class.class);
  private static final MethodHandle TO_PLAID =
      find(JavaValues.class, "toPlaid", Object.class, Object.class);
  private static final MethodHandle STRING_OF =
      find(JavaValues.class, "stringOf", String.class, char.class);

  private Handles() {}

  /**
   * A handle from a Plaid receiver and arguments to a Plaid result, all typed {@code Object}. Null
   * if the call has to stay with reflection.
   */
  static @Nullable MethodHandle adapt(
      Overload overload,
      boolean collecting,
      Object self,
      Kind[] kinds,
      @Nullable Class<?>[] hints) {
    int count = kinds.length;
    if (count > MOST_ARGUMENTS) {
      return null;
    }
    MethodHandle handle;
    try {
      handle = convertResult(overload.handle());
    } catch (ReflectiveOperationException callerSensitive) {
      return null;
    }
    if (overload.isStatic()) {
      handle = MethodHandles.dropArguments(handle, 0, Object.class);
    } else if (!overload.owner().isInstance(self)) {
      handle = filter(handle, 0, conversion(null, overload.owner()));
    }
    if (collecting) {
      int fixed = overload.parameters().size() - 1;
      handle = handle.asCollector(overload.parameters().get(fixed), count - fixed);
    }
    for (int i = 0; i < count; i++) {
      Class<?> parameter = overload.parameter(i, collecting);
      if (hints[i] != null || !kinds[i].needsNoConversionTo(parameter)) {
        handle = filter(handle, i + 1, conversion(hints[i], parameter));
      }
    }
    handle = handle.asType(MethodType.genericMethodType(count + 1));
    return count > Invocation.MOST_DIRECT ? handle.asSpreader(Object[].class, count) : handle;
  }

  private static MethodHandle conversion(@Nullable Class<?> hint, Class<?> parameter) {
    if (hint == null && parameter == int.class) {
      return TO_INT;
    } else if (hint == null && parameter == Object.class) {
      return TO_OBJECT;
    }
    return MethodHandles.insertArguments(CONVERT, 1, hint, parameter);
  }

  private static MethodHandle filter(MethodHandle handle, int position, MethodHandle conversion) {
    MethodType type = MethodType.methodType(handle.type().parameterType(position), Object.class);
    return MethodHandles.filterArguments(handle, position, conversion.asType(type));
  }

  /** Leaves a primitive result as the one whose box is its Plaid value. */
  private static MethodHandle convertResult(MethodHandle handle) {
    Class<?> result = handle.type().returnType();
    if (result == void.class) {
      return MethodHandles.filterReturnValue(
          handle, MethodHandles.constant(Object.class, Unit.VALUE));
    } else if (result == char.class) {
      return MethodHandles.filterReturnValue(handle, STRING_OF);
    } else if (result == boolean.class) {
      return handle;
    } else if (result.isPrimitive()) {
      Class<?> wide = Primitives.isSubtype(result, long.class) ? long.class : double.class;
      return handle.asType(handle.type().changeReturnType(wide));
    }
    return MethodHandles.filterReturnValue(
        handle.asType(handle.type().changeReturnType(Object.class)), TO_PLAID);
  }

  private static MethodHandle find(
      Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
    try {
      return MethodHandles.lookup()
          .findStatic(owner, name, MethodType.methodType(result, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the runtime lacks its own method " + name, e);
    }
  }
}
