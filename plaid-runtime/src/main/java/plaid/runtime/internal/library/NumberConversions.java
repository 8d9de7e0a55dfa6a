package plaid.runtime.internal.library;

import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.NativeFunction;
import plaid.runtime.internal.value.Numbers;

/** The conversions of {@code plaid.lang.Number} that no operator performs. */
public final class NumberConversions {
  public static final Function AS_INTEGER =
      new NativeFunction("asInteger(number)", 1) {
        @Override
        public Object call1(Object self, Object number) {
          return Numbers.asInteger(number);
        }
      };

  public static final Function AS_RATIONAL =
      new NativeFunction("asRational(number)", 1) {
        @Override
        public Object call1(Object self, Object number) {
          return Numbers.asRational(number);
        }
      };

  private NumberConversions() {}
}
