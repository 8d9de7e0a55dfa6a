package plaid.runtime.internal.library;

import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Numbers;

/** Words the error for a bad index, alike for every sequence in the library. */
public final class Indexes {
  /** {@code refuse(index, size)} throws the error for an index that selects no element. */
  public static final Function REFUSE =
      new NativeFunction("refuse(index, size)", 2) {
        @Override
        public Object call2(Object self, Object index, Object size) {
          throw refusal(index, (Long) size);
        }
      };

  private Indexes() {}

  static ArgumentException refusal(Object index, long size) {
    String problem =
        Numbers.isInteger(index)
            ? "index " + index + " is out of range for size " + size
            : "an index must be an Integer, but this is " + Descriptions.of(index);
    String hint = size == 0 ? "there are no elements" : "use an index from 0 to " + (size - 1);
    return new ArgumentException(problem + "\n" + hint);
  }

  /** Whether a value is a Java array. */
  public static boolean isJavaArray(@Nullable Object value) {
    return value != null && value.getClass().isArray();
  }
}
