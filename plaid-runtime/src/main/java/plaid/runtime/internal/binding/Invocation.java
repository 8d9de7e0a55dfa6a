package plaid.runtime.internal.binding;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * An overload, chosen for certain kinds of argument, with the conversions around it.
 *
 * <p>It starts on core reflection, which costs nothing to set up. Once it has proved hot it builds
 * a method handle that converts, calls and converts back without an array.
 */
final class Invocation {
  /** A handle takes about as long to build as it saves over this many calls, or longer. */
  static final int COLD_CALLS = 2_000;

  /** The most arguments that a handle takes one by one. More travel in an array. */
  static final int MOST_DIRECT = 3;

  private final Overload overload;
  private final boolean collecting;
  private final Kind[] kinds;
  private final @Nullable Class<?>[] hints;

  // Races are harmless: a count may be lost, or an equal handle built twice.
  private int calls;
  private @Nullable MethodHandle handle;

  Invocation(Choice choice, Kind[] kinds, @Nullable Class<?>[] hints) {
    this.overload = choice.best().get(0);
    this.collecting = choice.collecting();
    this.kinds = kinds;
    this.hints = hints;
  }

  boolean accepts0() {
    return kinds.length == 0;
  }

  boolean accepts1(Object a) {
    return kinds.length == 1 && kinds[0].matches(a);
  }

  boolean accepts2(Object a, Object b) {
    return kinds.length == 2 && kinds[0].matches(a) && kinds[1].matches(b);
  }

  boolean accepts3(Object a, Object b, Object c) {
    return kinds.length == 3 && kinds[0].matches(a) && kinds[1].matches(b) && kinds[2].matches(c);
  }

  boolean accepts(Object[] arguments) {
    if (arguments.length != kinds.length) {
      return false;
    }
    for (int i = 0; i < kinds.length; i++) {
      if (!kinds[i].matches(arguments[i])) {
        return false;
      }
    }
    return true;
  }

  Object call0(Object self) {
    MethodHandle hot = handle;
    try {
      return hot != null ? (Object) hot.invokeExact(self) : reflect(self);
    } catch (Throwable thrown) {
      throw Exceptions.rethrow(thrown);
    }
  }

  Object call1(Object self, Object a) {
    MethodHandle hot = handle;
    try {
      return hot != null ? (Object) hot.invokeExact(self, a) : reflect(self, a);
    } catch (Throwable thrown) {
      throw Exceptions.rethrow(thrown);
    }
  }

  Object call2(Object self, Object a, Object b) {
    MethodHandle hot = handle;
    try {
      return hot != null ? (Object) hot.invokeExact(self, a, b) : reflect(self, a, b);
    } catch (Throwable thrown) {
      throw Exceptions.rethrow(thrown);
    }
  }

  Object call3(Object self, Object a, Object b, Object c) {
    MethodHandle hot = handle;
    try {
      return hot != null ? (Object) hot.invokeExact(self, a, b, c) : reflect(self, a, b, c);
    } catch (Throwable thrown) {
      throw Exceptions.rethrow(thrown);
    }
  }

  Object call(Object self, Object[] arguments) {
    MethodHandle hot = handle;
    try {
      return hot != null && arguments.length > MOST_DIRECT
          ? (Object) hot.invokeExact(self, arguments)
          : reflect(self, arguments);
    } catch (Throwable thrown) {
      throw Exceptions.rethrow(thrown);
    }
  }

  /** Converts an argument, by way of the type that {@code as} gave it. */
  static @Nullable Object convert(Object value, @Nullable Class<?> hint, Class<?> parameter) {
    if (hint == null) {
      return JavaValues.toJava(value, parameter);
    }
    Object hinted = JavaValues.toJava(value, hint);
    if (!parameter.isPrimitive() || Primitives.box(parameter).isInstance(hinted)) {
      return hinted;
    }
    Object widened = hinted instanceof Character c ? (Object) (long) c : JavaValues.toPlaid(hinted);
    return JavaValues.toJava(widened, parameter);
  }

  private Object reflect(Object self, Object... arguments) throws Throwable {
    if (calls < COLD_CALLS && ++calls == COLD_CALLS) {
      handle = Handles.adapt(overload, collecting, self, kinds, hints);
    }
    @Nullable Object[] converted = new Object[overload.parameters().size()];
    int fixed = collecting ? converted.length - 1 : converted.length;
    for (int i = 0; i < fixed; i++) {
      converted[i] = convert(arguments[i], hints[i], overload.parameters().get(i));
    }
    if (collecting) {
      Class<?> element = overload.parameter(fixed, true);
      Object rest = Array.newInstance(element, arguments.length - fixed);
      for (int i = fixed; i < arguments.length; i++) {
        Array.set(rest, i - fixed, convert(arguments[i], hints[i], element));
      }
      converted[fixed] = rest;
    }
    return JavaValues.toPlaid(overload.invoke(receiver(self), converted));
  }

  private @Nullable Object receiver(Object self) {
    if (overload.isStatic()) {
      return null;
    }
    return overload.owner().isInstance(self) ? self : JavaValues.toJava(self, overload.owner());
  }
}
