package plaid.runtime.internal.value;

import java.util.Arrays;

/** A value as it prints. */
public final class Text {
  private Text() {}

  /** What its {@code toString} yields, but for a Java array its elements. */
  public static String of(Object value) {
    if (value instanceof String text) {
      return text;
    } else if (value.getClass().isArray()) {
      String wrapped = Arrays.deepToString(new Object[] {value});
      return wrapped.substring(1, wrapped.length() - 1);
    }
    return String.valueOf(value.toString());
  }
}
