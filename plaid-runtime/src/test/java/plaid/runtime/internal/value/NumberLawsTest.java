package plaid.runtime.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class NumberLawsTest {
  private static final String SEED = "2011";

  @Provide
  Arbitrary<Object> integers() {
    BigInteger limit = BigInteger.ONE.shiftLeft(100);
    return Arbitraries.oneOf(
            Arbitraries.longs().map(BigInteger::valueOf),
            Arbitraries.bigIntegers().between(limit.negate(), limit))
        .map(Numbers::normalize);
  }

  @Provide
  Arbitrary<Object> exact() {
    Arbitrary<Object> fractions =
        Combinators.combine(integers(), integers().filter(n -> !n.equals(0L)))
            .as((top, bottom) -> Numbers.divide(Numbers.asRational(top), bottom));
    return Arbitraries.oneOf(integers(), fractions.withoutEdgeCases());
  }

  @Provide
  Arbitrary<Double> doubles() {
    return Arbitraries.oneOf(
            Arbitraries.longs().map(Double::longBitsToDouble),
            Arbitraries.longs().map(Long::doubleValue),
            Arbitraries.doubles())
        .filter(Double::isFinite);
  }

  @Property(seed = SEED)
  void subtractionUndoesAddition(@ForAll("exact") Object a, @ForAll("exact") Object b) {
    assertThat(Numbers.asRational(Numbers.subtract(Numbers.add(a, b), b)))
        .isEqualTo(Numbers.asRational(a));
  }

  @Property(seed = SEED)
  void quotientAndRemainderMakeTheDividend(@ForAll("exact") Object a, @ForAll("exact") Object b) {
    Assume.that(!Numbers.equal(b, 0L));
    Object whole = Numbers.multiply(Numbers.asInteger(Numbers.divide(a, b)), b);
    assertThat(Numbers.asRational(Numbers.add(whole, Numbers.remainder(a, b))))
        .isEqualTo(Numbers.asRational(a));
  }

  @Property(seed = SEED)
  void integersAndFloatsCompareAsDecimalsDo(
      @ForAll("integers") Object a, @ForAll("doubles") double other) {
    for (double b : new double[] {other, ((Number) a).doubleValue()}) {
      int order = new BigDecimal(a.toString()).compareTo(new BigDecimal(b));
      assertThat(Numbers.less(a, b)).isEqualTo(order < 0);
      assertThat(Numbers.equal(a, b)).isEqualTo(order == 0);
      assertThat(Numbers.lessOrEqual(b, a)).isEqualTo(order >= 0);
    }
  }

  @Property(seed = SEED)
  void aFloatAndItsRationalAreAlike(@ForAll("doubles") double a) {
    Rational exact = Numbers.asRational(a);
    assertThat(new BigDecimal(exact.numerator()).divide(new BigDecimal(exact.denominator())))
        .isEqualByComparingTo(new BigDecimal(a));
    assertThat(exact.doubleValue()).isEqualTo(a);
    assertThat(Numbers.hash(exact)).isEqualTo(Numbers.hash(a));
  }

  @Property(seed = SEED)
  void aWholeNumberHashesAlikeInEveryKind(@ForAll("doubles") double a) {
    Object whole = Numbers.asInteger(a);
    assertThat(Numbers.hash(whole))
        .isEqualTo(Numbers.hash(Numbers.asRational(whole)))
        .isEqualTo(Numbers.hash(Numbers.multiply(whole, 1.0)));
  }

  @Property(seed = SEED)
  void rationalsRoundAsFloatDivisionDoes(@ForAll("doubles") double a, @ForAll("doubles") double b) {
    Assume.that(b != 0);
    assertThat(Rational.of(a).divide(Rational.of(b)).doubleValue()).isEqualTo(a / b);
  }
}
