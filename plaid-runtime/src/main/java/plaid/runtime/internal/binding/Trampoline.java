package plaid.runtime.internal.binding;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** The caller that {@link CallerSensitive} shows the JDK. It may use nothing but the JDK. */
final class Trampoline implements InvocationHandler {
  @Override
  public @Nullable Object invoke(
      @Nullable Object receiver, Method method, @Nullable Object[] arguments)
      throws ReflectiveOperationException {
    return method.invoke(receiver, arguments);
  }
}
