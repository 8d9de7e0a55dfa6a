package plaid.runtime.internal.binding;

import java.lang.reflect.UndeclaredThrowableException;

/** Lets what Java throws travel on through Plaid, which has no checked exceptions. */
final class Exceptions {
  private Exceptions() {}

  /**
   * Throws the exception itself, without the wrapper that a proxy puts on a checked one. It never
   * returns; the result type lets a caller use it in a throw statement.
   */
  static RuntimeException rethrow(Throwable thrown) {
    Throwable cause = thrown instanceof UndeclaredThrowableException ? thrown.getCause() : null;
    return Exceptions.<RuntimeException>unchecked(cause != null ? cause : thrown);
  }

  @SuppressWarnings("unchecked") // The cast is erased, which is the point.
  private static <T extends Throwable> RuntimeException unchecked(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
