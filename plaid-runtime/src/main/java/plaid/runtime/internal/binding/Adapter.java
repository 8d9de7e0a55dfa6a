package plaid.runtime.internal.binding;

import java.lang.reflect.UndeclaredThrowableException;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.trace.Traces;
import plaid.runtime.internal.value.Function;

/**
 * A plain Java object that stands for a function, and behaves as a {@link Callback}'s proxy does.
 */
abstract class Adapter {
  final Function function;

  Adapter(Function function) {
    this.function = function;
  }

  /** Readies an exception to leave Plaid through a method that declares none. */
  static RuntimeException leaving(Throwable thrown) {
    Traces.translate(thrown);
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException unchecked
        ? unchecked
        : new UndeclaredThrowableException(thrown);
  }

  final int toInt(Object result, String method) {
    try {
      return JavaNumbers.toInt(result);
    } catch (ArgumentException e) {
      throw CallErrors.wrongResult(function, method, e);
    }
  }

  final boolean toBoolean(Object result, String method) {
    if (result instanceof Boolean truth) {
      return truth;
    }
    throw CallErrors.wrongResult(function, method, CallErrors.mismatch(result, boolean.class));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other != null && function.equals(Proxies.unwrap(other));
  }

  @Override
  public final int hashCode() {
    return function.hashCode();
  }

  @Override
  public final String toString() {
    return function.toString();
  }
}
