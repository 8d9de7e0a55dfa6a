package plaid.runtime.internal.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import plaid.runtime.ArgumentException;

class NumbersTest {
  private static final BigInteger TWO_TO_63 = BigInteger.ONE.shiftLeft(63);
  private static final BigInteger HUGE = BigInteger.TEN.pow(400);

  private static Rational ratio(long numerator, long denominator) {
    return Rational.of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  @Test
  void onlyPlaidKindsAreNumbers() {
    assertThat(List.<Object>of(1L, HUGE, 1.0, ratio(1, 2))).allMatch(Numbers::isNumber);
    assertThat(List.<Object>of(1, 1f, "1", BigDecimal.ONE)).noneMatch(Numbers::isNumber);
    assertThat(List.<Object>of(1.0, ratio(1, 1))).noneMatch(Numbers::isInteger);
  }

  @Test
  void integersGrowAndShrinkAtTheEdgeOfALong() {
    assertThat(Numbers.add(Long.MAX_VALUE, 1L)).isEqualTo(TWO_TO_63);
    assertThat(Numbers.subtract(TWO_TO_63, 1L)).isEqualTo(Long.MAX_VALUE);
    assertThat(Numbers.negate(Long.MIN_VALUE)).isEqualTo(TWO_TO_63);
    assertThat(Numbers.negate(TWO_TO_63)).isEqualTo(Long.MIN_VALUE);
    assertThat(Numbers.divide(Long.MIN_VALUE, -1L)).isEqualTo(TWO_TO_63);
    assertThat(Numbers.multiply(1L << 62, 2L)).isEqualTo(TWO_TO_63);
  }

  @Test
  void divisionTruncates() {
    assertThat(Numbers.divide(-7L, 2L)).isEqualTo(-3L);
    assertThat(Numbers.remainder(-7L, 2L)).isEqualTo(-1L);
    assertThat(Numbers.remainder(ratio(-7, 2), 1L)).isEqualTo(ratio(-1, 2));
    assertThat(Numbers.remainder(-7.5, 2L)).isEqualTo(-1.5);
  }

  @Test
  void mixedArithmeticWidensAndNeverNarrows() {
    assertThat(Numbers.add(ratio(1, 3), 1L)).hasToString("4/3");
    assertThat(Numbers.add(ratio(1, 2), ratio(1, 2))).isEqualTo(ratio(1, 1));
    assertThat(Numbers.multiply(ratio(1, 2), 3.0)).isEqualTo(1.5);
    assertThat(Numbers.subtract(1L, 0.5)).isEqualTo(0.5);
  }

  @Test
  void onlyFloatsDivideByZero() {
    assertThat(Numbers.divide(1L, 0.0)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Numbers.remainder(1.0, 0L)).isEqualTo(Double.NaN);
    for (Object zero : List.<Object>of(0L, ratio(0, 1))) {
      assertThatThrownBy(() -> Numbers.divide(17L, zero))
          .isInstanceOf(ArgumentException.class)
          .hasMessageContainingAll("division by zero", "17");
      assertThatThrownBy(() -> Numbers.remainder(HUGE, zero)).isInstanceOf(ArgumentException.class);
    }
  }

  @Test
  void bitsAreTwosComplementWithoutEnd() {
    assertThat(Numbers.and(-1L, TWO_TO_63)).isEqualTo(TWO_TO_63);
    assertThat(Numbers.or(12L, 10L)).isEqualTo(14L);
    assertThat(Numbers.xor(HUGE, HUGE)).isEqualTo(0L);
    assertThat(Numbers.not(5L)).isEqualTo(-6L);
    assertThatThrownBy(() -> Numbers.and(1L, 1.5)).hasMessageContainingAll("1.5", "asInteger");
  }

  @Test
  void shiftDistancesDoNotWrap() {
    assertThat(Numbers.shiftLeft(1L, 63L)).isEqualTo(TWO_TO_63);
    assertThat(Numbers.shiftLeft(0L, HUGE)).isEqualTo(0L);
    assertThat(Numbers.shiftRight(1L, 64L)).isEqualTo(0L);
    assertThat(Numbers.shiftRight(-5L, HUGE)).isEqualTo(-1L);
    assertThat(Numbers.shiftRightUnsigned(-1L, 60L)).isEqualTo(15L);
    assertThat(Numbers.shiftRightUnsigned(-1L, 0L)).isEqualTo(-1L);
    assertThat(Numbers.shiftRightUnsigned(-1L, 64L)).isEqualTo(0L);
    assertThat(Numbers.shiftRightUnsigned(TWO_TO_63, 62L)).isEqualTo(2L);
  }

  @Test
  void absurdShiftsAreRefused() {
    assertThatThrownBy(() -> Numbers.shiftLeft(1L, 1L << 40))
        .isInstanceOf(ArgumentException.class)
        .hasMessageContaining("1099511627776");
    assertThatThrownBy(() -> Numbers.shiftRight(1L, -3L))
        .isInstanceOf(ArgumentException.class)
        .hasMessageContaining("-3");
    assertThatThrownBy(() -> Numbers.shiftRightUnsigned(HUGE.negate(), 1L))
        .isInstanceOf(ArgumentException.class)
        .hasMessageContaining("64 bits");
  }

  @Test
  void comparisonsDoNotRound() {
    assertThat(Numbers.equal((1L << 53) + 1, 0x1p53)).isFalse();
    assertThat(Numbers.less(Long.MAX_VALUE, 0x1p63)).isTrue();
    assertThat(Numbers.less(ratio(1, 10), 0.1)).isTrue();
    assertThat(Numbers.less(HUGE, Double.POSITIVE_INFINITY)).isTrue();
    assertThat(Numbers.less(Double.NEGATIVE_INFINITY, HUGE.negate())).isTrue();
    assertThat(Numbers.equal(-0.0, 0L)).isTrue();
  }

  @Test
  void nanIsUnordered() {
    for (Object other : List.<Object>of(Double.NaN, 1.0, 1L, HUGE, ratio(1, 2))) {
      assertThat(Numbers.equal(Double.NaN, other)).isFalse();
      assertThat(Numbers.lessOrEqual(Double.NaN, other)).isFalse();
      assertThat(Numbers.lessOrEqual(other, Double.NaN)).isFalse();
    }
  }

  @Test
  void smallIntegersHashAsInJava() {
    assertThat(Numbers.hash(-1L)).isEqualTo(-1);
    assertThat(Numbers.hash((long) Integer.MIN_VALUE)).isEqualTo(Integer.MIN_VALUE);
    assertThat(Numbers.hash(-0.0)).isZero();
  }

  @Test
  void asIntegerTruncatesWhatIsFinite() {
    assertThat(Numbers.asInteger(-2.9)).isEqualTo(-2L);
    assertThat(Numbers.asInteger(ratio(-7, 2))).isEqualTo(-3L);
    assertThat(Numbers.asInteger(0x1p63)).isEqualTo(TWO_TO_63);
    assertThat(Numbers.asInteger(-0x1p63)).isEqualTo(Long.MIN_VALUE);
    assertThatThrownBy(() -> Numbers.asInteger(Double.NaN))
        .isInstanceOf(ArgumentException.class)
        .hasMessageContaining("NaN");
  }

  @Test
  void rationalsRoundOnceWithTiesToEven() {
    assertThat(ratio((1L << 53) + 1, 1L << 60).doubleValue()).isEqualTo(0x1p-7);
    assertThat(ratio((1L << 53) + 3, 1L << 60).doubleValue()).isEqualTo(0x1.0000000000002p-7);
    assertThat(Rational.of(HUGE).doubleValue()).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Rational.of(BigInteger.ONE, HUGE).doubleValue()).isZero();
    assertThat(Rational.of(Double.MIN_VALUE).multiply(ratio(3, 2)).doubleValue())
        .isEqualTo(2 * Double.MIN_VALUE);
  }
}
