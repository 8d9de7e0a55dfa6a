package plaid.runtime.internal.library;

import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.NativeFunction;
import plaid.runtime.internal.value.Numbers;

/** Words the error for a bad index, alike for every sequence in the library. */
public final class Indexes {
  /** {@code refuse(index, size)} throws the error for an index that selects no element. */
  public static final Function REFUSE =
      new NativeFunction("refuse(index, size)", 2) {
        @Override
        public Object call2(Object self, Object index, Object size) {
          throw refusal(index, size, Numbers.subtract(size, 1L));
        }
      };

  private Indexes() {}

  /** The size and the last index that would do are Integers, which for a range may be large. */
  static ArgumentException refusal(Object index, Object size, Object last) {
    String problem =
        Numbers.isInteger(index)
            ? "index " + index + " is out of range for size " + size
            : "an index must be an Integer, but this is " + Descriptions.of(index);
    String hint = last.equals(-1L) ? "there are no elements" : "use an index from 0 to " + last;
    return new ArgumentException(problem + "\n" + hint);
  }

  /** Whether a value is a Java array. */
  public static boolean isJavaArray(@Nullable Object value) {
    return value != null && value.getClass().isArray();
  }
}
