package plaid.runtime.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plaid.runtime.internal.binding.Fakes.big;
import static plaid.runtime.internal.binding.Fakes.block;
import static plaid.runtime.internal.binding.Fakes.fn;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import plaid.runtime.ArgumentException;
import plaid.runtime.PlaidObject;
import plaid.runtime.internal.value.Rational;
import plaid.runtime.internal.value.Unit;

class JavaValuesTest {
  @Test
  void intoPlaid() {
    assertThat(Fakes.plaid(null, (byte) 1, (short) 2, 3, 0.5f, 'c', '\u20ac'))
        .containsExactly(Unit.VALUE, 1L, 2L, 3L, 0.5, "c", "\u20ac");
    BigInteger least = BigInteger.valueOf(Long.MIN_VALUE);
    assertThat(JavaValues.toPlaid(least)).isEqualTo(Long.MIN_VALUE);
    assertThat(JavaValues.toPlaid(least.negate())).isEqualTo(least.negate());
  }

  @Test
  void aBooleanBecomesTheCanonicalOne() throws ReflectiveOperationException {
    Object fresh = Boolean.class.getConstructor(boolean.class).newInstance(true);
    assertThat(JavaValues.toPlaid(fresh)).isSameAs(true);
  }

  @Test
  void asAnObjectAnIntegerIsTheSmallestBox() {
    assertThat(JavaValues.toJava(1L)).isEqualTo(1);
    assertThat(JavaValues.toJava(1L, Number.class)).isEqualTo(1);
    assertThat(JavaValues.toJava(1L << 31)).isEqualTo(1L << 31);
    assertThat(JavaValues.toJava(big())).isEqualTo(big());
    assertThat(JavaValues.toJava(Unit.VALUE)).isNull();
  }

  @Test
  void bothSidesOfEveryRange() {
    checkRange(byte.class, Byte.MIN_VALUE, Byte.MAX_VALUE);
    checkRange(Short.class, Short.MIN_VALUE, Short.MAX_VALUE);
    checkRange(int.class, Integer.MIN_VALUE, Integer.MAX_VALUE);
    checkRange(long.class, Long.MIN_VALUE, Long.MAX_VALUE);
    assertThat(JavaValues.toJava(65535L, char.class)).isEqualTo(Character.MAX_VALUE);
    assertThatThrownBy(() -> JavaValues.toJava(-1L, char.class)).hasMessageContaining("range");
    assertThatThrownBy(() -> JavaValues.toJava(1e300, float.class)).hasMessageContaining("1.0E300");
    assertThatThrownBy(() -> JavaValues.toJava(big().pow(20), double.class))
        .hasMessageContaining("range");
    assertThat(JavaValues.toJava(Double.NEGATIVE_INFINITY, float.class))
        .isEqualTo(Float.NEGATIVE_INFINITY);
  }

  private static void checkRange(Class<?> type, long least, long greatest) {
    for (long limit : new long[] {least, greatest}) {
      assertThat(((Number) JavaValues.toJava(limit, type)).longValue()).isEqualTo(limit);
      BigInteger beyond = BigInteger.valueOf(limit).add(BigInteger.valueOf(Long.signum(limit)));
      assertThatThrownBy(() -> JavaValues.toJava(JavaValues.toPlaid(beyond), type))
          .isInstanceOf(ArgumentException.class)
          .hasMessageContainingAll(beyond.toString(), type.getSimpleName());
    }
  }

  /** Overloads are chosen by {@link Fit}, so it must agree with the conversions. */
  @Test
  void aValueConvertsExactlyWhereItFits() {
    List<Object> values =
        List.of(
            1L,
            1L << 40,
            big(),
            0.5,
            Rational.of(BigInteger.ONE, BigInteger.TWO),
            true,
            "a",
            "ab",
            Unit.VALUE,
            fn(1, a -> 1L),
            fn(2, a -> 1L),
            block(a -> 1L),
            new FakeObject(),
            new FakeObject(Runnable.class),
            BigDecimal.ONE,
            new ArrayList<>(),
            new int[0]);
    List<Class<?>> types =
        new ArrayList<>(
            List.of(
                Object.class,
                Number.class,
                Comparable.class,
                BigInteger.class,
                BigDecimal.class,
                String.class,
                CharSequence.class,
                Runnable.class,
                List.class,
                PlaidObject.class,
                Fixtures.Closed.class,
                int[].class));
    for (String name : "boolean byte char short int long float double".split(" ", -1)) {
      types.add(Primitives.named(name));
      types.add(Primitives.box(Primitives.named(name)));
    }
    for (Object value : values) {
      for (Class<?> type : types) {
        assertThat(converts(value, type))
            .as("%s to %s", value, type)
            .isEqualTo(Fit.of(Kind.of(value), type) != Fit.NONE);
      }
    }
  }

  private static boolean converts(Object value, Class<?> type) {
    try {
      Object converted = JavaValues.toJava(value, type);
      if (value != Unit.VALUE) {
        assertThat(converted).isInstanceOf(Primitives.box(type));
      }
      return true;
    } catch (ArgumentException e) {
      return e.getMessage().contains("out of range");
    }
  }

  @Test
  void aValueMatchesEveryBoxThatCouldHaveHeldIt() {
    List<Class<?>> types =
        List.of(
            Byte.class,
            Integer.class,
            Long.class,
            BigInteger.class,
            Float.class,
            Double.class,
            Number.class,
            Character.class,
            String.class);
    Map<Object, List<Class<?>>> matches =
        Map.of(
            200L,
            List.of(Integer.class, Long.class, BigInteger.class, Number.class),
            1L << 40,
            List.of(Long.class, BigInteger.class, Number.class),
            big(),
            List.of(BigInteger.class, Number.class),
            0.5,
            List.of(Float.class, Double.class, Number.class),
            0.1,
            List.of(Double.class, Number.class),
            "a",
            List.of(Character.class, String.class),
            "ab",
            List.of(String.class));
    matches.forEach(
        (value, expected) ->
            assertThat(types.stream().filter(type -> JavaValues.isInstance(value, type)))
                .containsExactlyElementsOf(expected));
  }

  @Test
  void unitMatchesNoClassAndAnObjectItsInterfaces() {
    FakeObject list = new FakeObject(List.class);
    assertThat(JavaValues.isInstance(Unit.VALUE, Object.class)).isFalse();
    assertThat(List.of(Object.class, PlaidObject.class, List.class, Iterable.class))
        .allMatch(type -> JavaValues.isInstance(list, type));
    assertThat(JavaValues.isInstance(list, Runnable.class)).isFalse();
  }
}
