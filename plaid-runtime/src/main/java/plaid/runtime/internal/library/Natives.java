package plaid.runtime.internal.library;

import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.NativeFunction;
import plaid.runtime.internal.value.Numbers;
import plaid.runtime.internal.value.Text;
import plaid.runtime.internal.value.Unit;

/** The native functions of {@code plaid.lang}. Every program loads them, so they are few. */
public final class Natives {
  /** Writes a value, or nothing for {@code unit}, to whatever is standard output at the time. */
  public static final Function PRINT =
      new NativeFunction("print(value)", 1) {
        @Override
        public Object call1(Object self, Object value) {
          System.out.print(text(value));
          return Unit.VALUE;
        }
      };

  /** As {@link #PRINT}, and ends the line. */
  public static final Function PRINT_LINE =
      new NativeFunction("printLine(value)", 1) {
        @Override
        public Object call1(Object self, Object value) {
          System.out.println(text(value));
          return Unit.VALUE;
        }
      };

  /** Identity. Built-in values have none, so for them it is having the same kind and value. */
  public static final Function REF_EQ =
      new NativeFunction("refEq(a, b)", 2) {
        @Override
        public Object call2(Object self, Object a, Object b) {
          return a == b || (isBuiltIn(a) && a.equals(b));
        }
      };

  private Natives() {}

  private static String text(Object value) {
    return value instanceof Unit ? "" : Text.of(value);
  }

  private static boolean isBuiltIn(Object value) {
    return value instanceof String || value instanceof Boolean || Numbers.isNumber(value);
  }
}
