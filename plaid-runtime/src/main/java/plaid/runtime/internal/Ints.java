package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on unboxed Integers. One {@code long}, {@link #NONE}, stands for any value that is not
 * such an Integer, and any operation that meets it or cannot give an exact result yields it.
 * Nothing here throws or has an effect, so generated code tries this first and falls back on {@link
 * Ops}.
 */
public final class Ints {
  public static final long NONE = Long.MIN_VALUE;

  private static final int LARGEST_COUNT = (1 << 30) - 1;

  private Ints() {}

  public static long of(@Nullable Object value) {
    return value instanceof Long number ? number : NONE;
  }

  /** The value of a variable that is held unboxed where it can be, and else in {@code boxed}. */
  public static Object box(long bits, Object boxed) {
    return bits != NONE ? (Object) bits : boxed;
  }

  // These two are apart so that every method here is small enough for HotSpot to inline anywhere.

  private static long exactSum(long a, long b) {
    long sum = a + b;
    return ((a ^ sum) & (b ^ sum)) < 0 ? NONE : sum;
  }

  private static long exactProduct(long a, long b) {
    long product = a * b;
    return Math.multiplyHigh(a, b) == product >> 63 ? product : NONE;
  }

  public static long add(long a, long b) {
    return a == NONE || b == NONE ? NONE : exactSum(a, b);
  }

  /**
   * Adds a constant that is positive. A sum that overflowed, or began as none, is among the least
   * longs.
   */
  public static long increase(long a, long constant) {
    return a + constant > NONE + constant ? a + constant : NONE;
  }

  /** Subtracts a constant that is positive. */
  public static long decrease(long a, long constant) {
    return a > NONE + constant ? a - constant : NONE;
  }

  /** Multiplies by a constant that is positive. The division is done when the JIT compiles it. */
  public static long scale(long a, long constant) {
    long limit = Long.MAX_VALUE / constant;
    return a >= -limit && a <= limit ? a * constant : NONE;
  }

  public static long subtract(long a, long b) {
    return add(a, -b);
  }

  public static long multiply(long a, long b) {
    return a == NONE || b == NONE ? NONE : exactProduct(a, b);
  }

  public static long divide(long a, long b) {
    return a != NONE && b != NONE && b != 0 ? a / b : NONE;
  }

  public static long remainder(long a, long b) {
    return a != NONE && b != NONE && b != 0 ? a % b : NONE;
  }

  public static long and(long a, long b) {
    return a != NONE && b != NONE ? a & b : NONE;
  }

  public static long or(long a, long b) {
    return a != NONE && b != NONE ? a | b : NONE;
  }

  public static long xor(long a, long b) {
    return a != NONE && b != NONE ? a ^ b : NONE;
  }

  public static long shiftLeft(long a, long b) {
    return b < 0 || b >= Long.SIZE || (a << b) >> b != a ? NONE : a << b;
  }

  public static long shiftRight(long a, long b) {
    return a == NONE || b < 0 || b >= Long.SIZE ? NONE : a >> b;
  }

  public static long shiftRightUnsigned(long a, long b) {
    return a == NONE || b <= 0 || b >= Long.SIZE ? NONE : a >>> b;
  }

  /** {@link #NONE} is its own negation. */
  public static long negate(long a) {
    return -a;
  }

  public static long complement(long a) {
    return a == NONE ? NONE : ~a;
  }

  public static boolean isValue(long bits) {
    return bits != NONE;
  }

  /** The unboxed half, so that one expression can copy both. */
  public static long half(long bits, Object boxed) {
    return bits;
  }

  /** {@link #NONE} is less than any value. */
  public static long min(long a, long b) {
    return Math.min(a, b);
  }

  public static long max(long a, long b) {
    return a == NONE || b == NONE ? NONE : Math.max(a, b);
  }

  /** {@link #NONE} is its own absolute value. */
  public static long abs(long a) {
    return Math.abs(a);
  }

  /** Where the {@code int} counter of a loop starts. The mask tells the JIT its range. */
  public static int startOfCount(long counter) {
    return (int) counter & LARGEST_COUNT;
  }

  /**
   * What it stays under: 0 if the loop's own counter is not small, or has already passed the limit.
   */
  public static int endOfCount(long counter, long limit, int beyond) {
    return counter < 0 || counter > limit || limit >= LARGEST_COUNT
        ? 0
        : ((int) limit + beyond) & LARGEST_COUNT;
  }
}
