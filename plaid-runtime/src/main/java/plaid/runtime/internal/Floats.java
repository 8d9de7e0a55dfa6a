package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;

/**
 * Unboxed Float64s, in the manner of {@link Ints}. NaN stands for any value that is not an ordinary
 * Float64, and Java's own operators pass it on. A true NaN just takes the general path.
 */
public final class Floats {
  private static final long LARGEST_EXACT = 1L << 53;

  private Floats() {}

  public static double of(@Nullable Object value) {
    return value instanceof Double number ? number : Double.NaN;
  }

  /** For an operand whose partner is a Float64, so that an Integer widens. */
  public static double ofNumber(@Nullable Object value) {
    return value instanceof Double number ? number : widen(Ints.of(value));
  }

  /** Widens an unboxed Integer, if that is exact. */
  public static double widen(long bits) {
    return bits >= -LARGEST_EXACT && bits <= LARGEST_EXACT ? (double) bits : Double.NaN;
  }

  static boolean isValue(double bits) {
    // One branch, where a test for NaN takes two.
    return bits >= Double.NEGATIVE_INFINITY;
  }

  /** The value of a variable that is held unboxed where it can be, and else in {@code boxed}. */
  public static Object box(double bits, Object boxed) {
    return isValue(bits) ? (Object) bits : boxed;
  }

  /** The unboxed half, so that one expression can copy both. */
  public static double half(double bits, Object boxed) {
    return bits;
  }

  /** As the library's, which yields the first of two that compare equal, such as the two zeros. */
  public static double min(double a, double b) {
    return b < a || Double.isNaN(b) ? b : a;
  }

  public static double max(double a, double b) {
    return a < b || Double.isNaN(b) ? b : a;
  }
}
