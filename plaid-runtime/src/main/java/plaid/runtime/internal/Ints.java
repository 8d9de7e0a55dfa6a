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

  /**
   * Multiplies by a constant that fits an {@code int}. The cast tells the JIT the product's range.
   */
  public static long scale(long a, long constant) {
    return (int) a == a ? (int) a * constant : multiply(a, constant);
  }

  /** The remainder by a constant that is positive and fits an {@code int}, likewise. */
  public static long reduce(long a, long constant) {
    return a != NONE ? (int) (a % constant) : NONE;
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

  /** The unboxed half, so that one expression can copy both. */
  public static long half(long bits, Object boxed) {
    return bits;
  }

  // On ints these never branch. On longs the JIT goes by a profile that the whole JVM shares.

  /** {@link #NONE} is less than any value. */
  public static long min(long a, long b) {
    return (int) a == a && (int) b == b ? Math.min((int) a, (int) b) : Math.min(a, b);
  }

  public static long max(long a, long b) {
    return (int) a == a && (int) b == b ? Math.max((int) a, (int) b) : wideMax(a, b);
  }

  private static long wideMax(long a, long b) {
    return a == NONE || b == NONE ? NONE : Math.max(a, b);
  }

  /** {@link #NONE} is its own absolute value. */
  public static long abs(long a) {
    return Math.abs(a);
  }

  /** Where the {@code int} counter of a loop starts. */
  public static int startOfCount(long counter) {
    return (int) counter;
  }

  /** What it stays under: the least {@code int} if the loop's own counter or limit is not small. */
  public static int endOfCount(long counter, long limit, int beyond) {
    return isSmall(counter) && isSmall(limit) ? (int) limit + beyond : Integer.MIN_VALUE;
  }

  private static boolean isSmall(long bits) {
    return bits > -LARGEST_COUNT && bits < LARGEST_COUNT;
  }

  /** Adds a small constant to such a counter, in a way that the JIT can follow. */
  public static long offset(long counter, int constant) {
    int sum = (int) counter + constant;
    return sum;
  }
}
