package plaid.runtime.internal;

import java.lang.reflect.UndeclaredThrowableException;
import plaid.runtime.RecursionException;
import plaid.runtime.ThrownValueException;
import plaid.runtime.internal.binding.JavaValues;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.NativeFunction;

/** Throwing and catching. Any value can be thrown; one that is no Java exception travels in one. */
public final class Errors {
  /** The library's {@code throw}. */
  public static final Function THROW =
      new NativeFunction("throw(value)", 1) {
        @Override
        public Object call1(Object self, Object value) {
          return rethrow(
              value instanceof Throwable thrown
                  ? thrown
                  : new ThrownValueException(JavaValues.toJava(value)));
        }
      };

  private Errors() {}

  /** The value that the cases of a {@code catch} are matched against. */
  public static Object caught(Throwable thrown) {
    if (thrown instanceof UndeclaredThrowableException wrapper && wrapper.getCause() != null) {
      return caught(wrapper.getCause());
    } else if (thrown instanceof ThrownValueException carrier) {
      return JavaValues.toPlaid(carrier.value());
    }
    return thrown instanceof StackOverflowError overflow ? tooDeep(overflow) : thrown;
  }

  static RecursionException tooDeep(StackOverflowError overflow) {
    RecursionException error =
        new RecursionException(
            "the recursion is too deep\ncheck that it has a case that ends it; a method that calls itself last uses no stack");
    error.setStackTrace(overflow.getStackTrace());
    return error;
  }

  /**
   * Throws anything, checked or not. It is typed as a value so that it can stand in an expression.
   */
  public static Object rethrow(Object thrown) {
    return Errors.<RuntimeException>unchecked((Throwable) thrown);
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> Object unchecked(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
