package plaid.runtime.internal.value;

import java.math.BigInteger;
import plaid.runtime.ArgumentException;

/**
 * Arithmetic on every kind of number: the slow path behind the operators.
 *
 * <p>An Integer is a {@link Long}, or a {@link BigInteger} only when it does not fit one. A mixed
 * operation widens from Integer to {@link Rational} to Float64, and nothing narrows by itself: a
 * whole Rational stays a Rational. Comparisons do not widen, as that would round and so make {@code
 * ==} intransitive; they go by exact value.
 */
public final class Numbers {
  /** Every long of at most this size is also a double. */
  private static final long EXACT_IN_DOUBLE = 1L << 53;

  /** The result of {@link #compare} when either side is NaN. */
  private static final int UNORDERED = 2;

  private enum Kind {
    INTEGER,
    RATIONAL,
    FLOAT
  }

  private Numbers() {}

  public static boolean isNumber(Object value) {
    return isInteger(value) || value instanceof Double || value instanceof Rational;
  }

  public static boolean isInteger(Object value) {
    return value instanceof Long || value instanceof BigInteger;
  }

  /** The Integer of this value: a {@code Long} if it fits one. */
  public static Object normalize(BigInteger value) {
    return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
  }

  /** The whole part of a number, rounded towards zero. */
  public static Object asInteger(Object a) {
    if (a instanceof Double x && Math.abs(x) < 0x1p63) {
      return x.longValue();
    }
    return isInteger(a) ? a : normalize(asRational(a).truncate());
  }

  /** The exact value of a number. */
  public static Rational asRational(Object a) {
    if (a instanceof Double x) {
      if (!Double.isFinite(x)) {
        throw new ArgumentException(
            Descriptions.of(a)
                + " has no exact value\ntest it with isNaN() and isInfinite() first");
      }
      return Rational.of(x.doubleValue());
    }
    return a instanceof Rational x ? x : Rational.of(big(a));
  }

  public static Object add(Object a, Object b) {
    return switch (wider(a, b)) {
      case INTEGER -> normalize(big(a).add(big(b)));
      case RATIONAL -> asRational(a).add(asRational(b));
      case FLOAT -> real(a) + real(b);
    };
  }

  public static Object subtract(Object a, Object b) {
    return switch (wider(a, b)) {
      case INTEGER -> normalize(big(a).subtract(big(b)));
      case RATIONAL -> asRational(a).add(asRational(b).negate());
      case FLOAT -> real(a) - real(b);
    };
  }

  public static Object multiply(Object a, Object b) {
    return switch (wider(a, b)) {
      case INTEGER -> normalize(big(a).multiply(big(b)));
      case RATIONAL -> asRational(a).multiply(asRational(b));
      case FLOAT -> real(a) * real(b);
    };
  }

  public static Object divide(Object a, Object b) {
    return switch (wider(a, b)) {
      case INTEGER -> normalize(big(a).divide(big(divisor(a, b))));
      case RATIONAL -> asRational(a).divide(asRational(divisor(a, b)));
      case FLOAT -> real(a) / real(b);
    };
  }

  public static Object remainder(Object a, Object b) {
    return switch (wider(a, b)) {
      case INTEGER -> normalize(big(a).remainder(big(divisor(a, b))));
      case RATIONAL -> asRational(a).remainder(asRational(divisor(a, b)));
      case FLOAT -> real(a) % real(b);
    };
  }

  public static Object negate(Object a) {
    return switch (kind(a)) {
      case INTEGER -> normalize(big(a).negate());
      case RATIONAL -> asRational(a).negate();
      case FLOAT -> -real(a);
    };
  }

  public static Object and(Object a, Object b) {
    return normalize(big(a).and(big(b)));
  }

  public static Object or(Object a, Object b) {
    return normalize(big(a).or(big(b)));
  }

  public static Object xor(Object a, Object b) {
    return normalize(big(a).xor(big(b)));
  }

  public static Object not(Object a) {
    return normalize(big(a).not());
  }

  public static Object shiftLeft(Object a, Object b) {
    BigInteger value = big(a);
    int distance = distance(b);
    if (value.signum() != 0 && distance >= Integer.MAX_VALUE - value.bitLength()) {
      throw new ArgumentException(
          "cannot shift left by "
              + Descriptions.of(b)
              + "\nan Integer must have fewer than 2147483647 bits");
    }
    return normalize(value.shiftLeft(distance));
  }

  public static Object shiftRight(Object a, Object b) {
    return normalize(big(a).shiftRight(distance(b)));
  }

  /** As {@link #shiftRight}, but a negative Integer is taken as 64 bits and filled with zeros. */
  public static Object shiftRightUnsigned(Object a, Object b) {
    if (a instanceof Long bits) {
      int distance = distance(b);
      return distance < Long.SIZE ? bits >>> distance : 0L;
    } else if (big(a).signum() < 0) {
      throw new ArgumentException(
          ">>> cannot shift "
              + Descriptions.of(a)
              + ", which is negative and does not fit in 64 bits\nuse >>, or mask it with & first");
    }
    return shiftRight(a, b);
  }

  public static boolean equal(Object a, Object b) {
    return compare(a, b) == 0;
  }

  public static boolean less(Object a, Object b) {
    return compare(a, b) < 0;
  }

  public static boolean lessOrEqual(Object a, Object b) {
    return compare(a, b) <= 0;
  }

  /**
   * The same for equal numbers of any kind: a whole one hashes as an Integer, others as doubles.
   */
  public static int hash(Object a) {
    if (a instanceof Long x) {
      return x == x.intValue() ? x.intValue() : x.hashCode();
    } else if (a instanceof Double x) {
      return Double.isFinite(x) && x == Math.rint(x) ? hash(asInteger(a)) : x.hashCode();
    } else if (a instanceof Rational x) {
      return x.isWhole() ? hash(asInteger(a)) : Double.hashCode(x.doubleValue());
    }
    return big(a).hashCode();
  }

  /** Yields -1, 0, 1 or {@link #UNORDERED}. */
  private static int compare(Object a, Object b) {
    if (isInteger(a) && isInteger(b)) {
      return big(a).compareTo(big(b));
    } else if (isDouble(a) && isDouble(b)) {
      return compareDoubles(real(a), real(b));
    } else if (a instanceof Double x && !Double.isFinite(x)) {
      // Any finite number stands in for the other side, which might round to an infinity.
      return compareDoubles(x, 0);
    } else if (b instanceof Double y && !Double.isFinite(y)) {
      return compareDoubles(0, y);
    }
    return asRational(a).compareTo(asRational(b));
  }

  private static int compareDoubles(double x, double y) {
    if (x == y) {
      return 0;
    }
    return Double.isNaN(x) || Double.isNaN(y) ? UNORDERED : Double.compare(x, y);
  }

  private static boolean isDouble(Object a) {
    return a instanceof Double
        || (a instanceof Long x && -EXACT_IN_DOUBLE <= x && x <= EXACT_IN_DOUBLE);
  }

  private static Kind wider(Object a, Object b) {
    Kind left = kind(a);
    Kind right = kind(b);
    return left.compareTo(right) >= 0 ? left : right;
  }

  private static Kind kind(Object a) {
    if (isInteger(a)) {
      return Kind.INTEGER;
    } else if (a instanceof Double) {
      return Kind.FLOAT;
    } else if (a instanceof Rational) {
      return Kind.RATIONAL;
    }
    throw new ArgumentException("expected a number, but found " + Descriptions.of(a));
  }

  private static BigInteger big(Object a) {
    if (a instanceof Long x) {
      return BigInteger.valueOf(x);
    } else if (a instanceof BigInteger x) {
      return x;
    }
    String hint = isNumber(a) ? "\nconvert it with asInteger()" : "";
    throw new ArgumentException("expected an Integer, but found " + Descriptions.of(a) + hint);
  }

  private static double real(Object a) {
    return ((Number) a).doubleValue();
  }

  private static Object divisor(Object a, Object b) {
    if (b instanceof Rational x ? x.numerator().signum() == 0 : b.equals(0L)) {
      throw new ArgumentException(
          "division by zero, of " + Descriptions.of(a) + "\ntest the divisor first");
    }
    return b;
  }

  /** A shift's distance. All distances beyond an int are alike, as no Integer is that long. */
  private static int distance(Object b) {
    BigInteger distance = big(b);
    if (distance.signum() < 0) {
      throw new ArgumentException(
          "cannot shift by " + Descriptions.of(b) + ", which is negative\nshift the other way");
    }
    return distance.bitLength() < Integer.SIZE ? distance.intValue() : Integer.MAX_VALUE;
  }
}
