package plaid.runtime.internal.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;

/** An exact fraction, in lowest terms and with a positive denominator. */
public final class Rational extends Number implements Comparable<Rational> {
  private static final long serialVersionUID = 1L;

  /** The bits of a double after its leading one. */
  private static final int FRACTION_BITS = 52;

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArgumentException("division by zero");
    }
    BigInteger divisor = numerator.gcd(denominator);
    if (denominator.signum() < 0) {
      divisor = divisor.negate();
    }
    return new Rational(numerator.divide(divisor), denominator.divide(divisor));
  }

  /** The exact value of a finite double. */
  static Rational of(double value) {
    int scale = lastPlace(Math.getExponent(value));
    BigInteger digits = BigInteger.valueOf((long) Math.scalb(value, -scale));
    return of(digits.shiftLeft(Math.max(scale, 0)), BigInteger.ONE.shiftLeft(Math.max(-scale, 0)));
  }

  static Rational of(BigInteger whole) {
    return new Rational(whole, BigInteger.ONE);
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  Rational add(Rational other) {
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  Rational multiply(Rational other) {
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  Rational divide(Rational other) {
    return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** What a division that truncates leaves over. It has the sign of this number. */
  Rational remainder(Rational other) {
    return add(other.multiply(of(divide(other).truncate())).negate());
  }

  Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /** The whole part, rounded towards zero. */
  BigInteger truncate() {
    return numerator.divide(denominator);
  }

  boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  @Override
  public int intValue() {
    return (int) longValue();
  }

  @Override
  public long longValue() {
    return truncate().longValue();
  }

  @Override
  public float floatValue() {
    return (float) doubleValue();
  }

  /**
   * The nearest double, with ties to even. The fraction is scaled so that its whole part has just
   * the bits that the double can hold, which leaves a single rounding.
   */
  @Override
  public double doubleValue() {
    BigInteger size = numerator.abs();
    int exponent = size.bitLength() - denominator.bitLength();
    if (size.shiftRight(exponent).compareTo(denominator) < 0) {
      exponent--;
    }
    int scale = lastPlace(exponent);
    BigInteger divisor = denominator.shiftLeft(Math.max(scale, 0));
    BigInteger[] division = size.shiftLeft(Math.max(-scale, 0)).divideAndRemainder(divisor);
    long digits = division[0].longValue();
    int againstHalf = division[1].shiftLeft(1).compareTo(divisor);
    if (againstHalf > 0 || (againstHalf == 0 && digits % 2 == 1)) {
      digits++;
    }
    return numerator.signum() * Math.scalb((double) digits, scale);
  }

  /** The power of two that the last bit stands for, in a double whose first is at this power. */
  private static int lastPlace(int exponent) {
    return Math.max(exponent, Double.MIN_EXPONENT) - FRACTION_BITS;
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return isWhole() ? numerator.toString() : numerator + "/" + denominator;
  }
}
