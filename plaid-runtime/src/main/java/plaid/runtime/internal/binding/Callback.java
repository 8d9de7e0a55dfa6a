package plaid.runtime.internal.binding;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.PlaidObject;
import plaid.runtime.internal.trace.Traces;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Stateful;

/** Turns Java's calls of a proxy into calls of the Plaid object or function behind it. */
final class Callback implements InvocationHandler {
  private static final Object[] NO_ARGUMENTS = {};

  private final Object target;

  Callback(Object target) {
    this.target = target;
  }

  Object target() {
    return target;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
      throws Throwable {
    try {
      return dispatch(proxy, method, given == null ? NO_ARGUMENTS : given);
    } catch (Throwable thrown) {
      throw Traces.translate(thrown);
    }
  }

  private @Nullable Object dispatch(Object proxy, Method method, Object[] arguments)
      throws Throwable {
    Class<?> declarer = method.getDeclaringClass();
    if (declarer == Object.class) {
      return objectMethod(method.getName(), arguments);
    } else if (target instanceof Function function) {
      return method.isDefault()
          ? runDefault(proxy, method, arguments)
          : call(function, method, arguments);
    } else if (declarer == PlaidObject.class) {
      try {
        return method.invoke(target, arguments);
      } catch (InvocationTargetException e) {
        throw e.getTargetException();
      }
    }
    // The lookup is repeated on each call, because the object's state may have changed.
    Stateful object = (Stateful) target;
    Code code = object.findMethod(method.getName());
    if (method.isDefault() && (code == null || !takes(code, arguments.length))) {
      return runDefault(proxy, method, arguments);
    } else if (code == null) {
      throw object.missingMethod(method.getName());
    }
    return call(code, method, arguments);
  }

  /** Plaid has no overloading, so a method replaces only the defaults of its own arity. */
  private static boolean takes(Code code, int count) {
    return code.arity() == count || code.arity() == Code.ANY_ARITY;
  }

  private Object objectMethod(String name, @Nullable Object[] arguments) {
    if (name.equals("equals")) {
      Object other = arguments[0];
      return other != null && target.equals(Proxies.unwrap(other));
    }
    return name.equals("hashCode") ? (Object) target.hashCode() : target.toString();
  }

  /** Converts in place: a proxy makes a new array for each call. */
  private @Nullable Object call(Code code, Method method, Object[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = JavaValues.toPlaid(arguments[i]);
    }
    Object result = code.apply(target, arguments);
    Class<?> type = method.getReturnType();
    try {
      return type == int.class
          ? (Object) JavaNumbers.toInt(result)
          : JavaValues.toJava(result, type);
    } catch (ArgumentException e) {
      throw CallErrors.wrongResult(
          code, method.getDeclaringClass().getSimpleName() + "." + method.getName(), e);
    }
  }

  private static @Nullable Object runDefault(Object proxy, Method method, Object[] arguments)
      throws Throwable {
    Class<?> declarer = method.getDeclaringClass();
    if (JavaClass.isAccessible(declarer)) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    return MethodHandles.privateLookupIn(declarer, MethodHandles.lookup())
        .unreflectSpecial(method, declarer)
        .asFixedArity()
        .bindTo(proxy)
        .invokeWithArguments(arguments);
  }
}
