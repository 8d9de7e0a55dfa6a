package plaid.runtime.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plaid.runtime.internal.binding.Fakes.big;
import static plaid.runtime.internal.binding.Fakes.block;
import static plaid.runtime.internal.binding.Fakes.call;
import static plaid.runtime.internal.binding.Fakes.callAs;
import static plaid.runtime.internal.binding.Fakes.fn;
import static plaid.runtime.internal.binding.Fakes.site;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Rational;
import plaid.runtime.internal.value.Unit;

class OverloadTest {
  private static final Class<?> PICK = Fixtures.Pick.class;

  @Test
  void anIntegerCountsByItsSize() {
    assertThat(call(PICK, "number", Integer.MAX_VALUE)).isEqualTo("int");
    assertThat(call(PICK, "number", Integer.MIN_VALUE)).isEqualTo("int");
    assertThat(call(PICK, "number", Integer.MAX_VALUE + 1L)).isEqualTo("long");
    assertThat(call(PICK, "number", Integer.MIN_VALUE - 1L)).isEqualTo("long");
    assertThat(call(PICK, "number", big())).isEqualTo("BigInteger");
    assertThat(call(PICK, "number", 1.0)).isEqualTo("double");
    assertThat(call(PICK, "number", true)).isEqualTo("Object Boolean");
  }

  @Test
  void phasesComeInJavasOrderAndAdaptationLast() {
    assertThat(call(PICK, "phase", 1)).isEqualTo("widening");
    assertThat(call(PICK, "boxOrMany", 1)).isEqualTo("boxing");
    assertThat(call(PICK, "manyOrNarrow", 1)).isEqualTo("varargs");
    assertThat(call(PICK, "text", "c")).isEqualTo("CharSequence");
    assertThat(call(PICK, "letter", "c")).isEqualTo("char");
    assertThat(call(PICK, "loose", block(a -> 1L))).isEqualTo("Object");
    assertThat(call(PICK, "loose", new FakeObject())).isEqualTo("Object");
    assertThat(call(PICK, "loose", new FakeObject(Runnable.class))).isEqualTo("Runnable");
  }

  @Test
  void narrowingTakesTheWidestTypeAndChecksItsRange() {
    assertThat(call(PICK, "narrow", 300)).isEqualTo("short");
    assertThatThrownBy(() -> call("text", "repeat", 4294967297L))
        .isInstanceOf(ArgumentException.class)
        .hasMessage(
            "the Integer 4294967297 is out of range for a Java int\n"
                + "use a value from -2147483648 to 2147483647");
  }

  @Test
  void aHugeIntegerIsRoundedOnlyWhereThereIsNoIntegralOverload() {
    assertThat(call(Math.class, "sqrt", big())).isEqualTo(1e10);
    assertThatThrownBy(() -> call(Math.class, "max", big(), 1))
        .hasMessageContaining(big() + " is out of range for a Java long");
  }

  @Test
  void mixedNumbersWiden() {
    Rational half = Rational.of(BigInteger.ONE, BigInteger.TWO);
    assertThat(call(Math.class, "max", 1, 2)).isEqualTo(2L);
    assertThat(call(Math.class, "max", 1, 2.5)).isEqualTo(2.5);
    assertThat(call(Math.class, "min", half, 1)).isEqualTo(0.5);
    assertThat(call(Math.class, "abs", -5000000000L)).isEqualTo(5000000000L);
  }

  @Test
  void aFunctionsParametersDecideAndThenAResult() {
    assertThat(call(PICK, "shape", fn(0, a -> 1L))).isEqualTo("Runnable");
    assertThat(call(PICK, "shape", fn(1, a -> 1L))).isEqualTo("UnaryOperator");
    assertThat(call(PICK, "shape", fn(2, a -> 1L))).isEqualTo("Comparator");
    assertThat(call(PICK, "shape", block(a -> 1L))).isEqualTo("Runnable");
    assertThat(call(PICK, "task", block(a -> 1L))).isEqualTo("Callable");
    assertThat(call(PICK, "task", fn(1, a -> 1L))).isEqualTo("Callable");
    assertThatThrownBy(() -> call(PICK, "task", fn(2, a -> 1L)))
        .hasMessageContaining("the function fn of 2 parameters");
  }

  @Test
  void varargs() {
    assertThat(call(PICK, "many")).isEqualTo("String[]");
    assertThat(call(PICK, "many", "a", "b")).isEqualTo("String[a, b]");
    assertThat(call(PICK, "many", "a", 1)).isEqualTo("Object[a, 1]");
    assertThat(call(PICK, "many", (Object) new String[] {"a"})).isEqualTo("String[a]");
    assertThat(call(PICK, "many", Unit.VALUE)).isEqualTo("String[null]");
    assertThat(callAs(String[].class, PICK, "many", Unit.VALUE)).isEqualTo("Stringnull");
    assertThat(call(PICK, "bytes", 1, -2)).isEqualTo("[1, -2]");
    assertThat(call(String.class, "format", "%s-%03d", "a", 7)).isEqualTo("a-007");
  }

  @Test
  void asPicksTheOverloadAndTheBox() {
    assertThat(callAs(Long.class, PICK, "number", 1)).isEqualTo("Long");
    assertThat(callAs(long.class, PICK, "number", 1)).isEqualTo("long");
    assertThat(callAs(Object.class, PICK, "number", 1)).isEqualTo("Object Integer");
    assertThat(callAs(Short.class, PICK, "number", 1)).isEqualTo("Object Short");
    assertThat(callAs(Object.class, PICK, "number", Unit.VALUE)).isEqualTo("Object null");
    assertThat(callAs(char.class, PICK, "text", "c")).isEqualTo("char");
    assertThat(callAs(char.class, Math.class, "abs", "a")).isEqualTo(97L);
    assertThat(callAs(Long.class, Math.class, "abs", -1)).isEqualTo(1L);
    assertThat(callAs(Runnable.class, PICK, "task", block(a -> 1L))).isEqualTo("Runnable");
    assertThat(site(PICK, "cross", null, long.class).call2(PICK, 1L, 1L)).isEqualTo("int, long");
  }

  @Test
  void anAsThatPicksNothingChangesNothing() {
    assertThat(callAs(Object.class, "a", "concat", "b")).isEqualTo("ab");
  }

  @Test
  void aValueMustFitItsAs() {
    assertThatThrownBy(() -> callAs(byte.class, Math.class, "abs", 200))
        .hasMessageContaining("200 is out of range for a Java byte");
    assertThatThrownBy(() -> callAs(int.class, Math.class, "abs", 2.5))
        .hasMessage(
            "the Float64 2.5 cannot be used as a Java int\nconvert it first, with asInteger()");
  }

  @Test
  void aLoneTupleSpreadsIfNothingElseApplies() {
    assertThat(call("plaid", "substring", FakeObject.tuple(1, 3))).isEqualTo("la");
    FakeObject pair = FakeObject.tuple(0, "x");
    List<Object> list = new ArrayList<>();
    call(list, "add", pair);
    assertThat(list).containsExactly(pair);
  }

  @Test
  void aTieListsTheCandidates() {
    assertThatThrownBy(() -> call(PICK, "task", new FakeObject()))
        .isInstanceOf(ArgumentException.class)
        .hasMessage(
            """
            Pick.task is ambiguous for an object in state Fake
            give an argument a Java type with `as` (x as java.lang.Runnable) to pick one of:
              Pick.task(Callable)
              Pick.task(Runnable)\
            """);
    assertThatThrownBy(() -> call(PICK, "cross", 1, 1)).hasMessageContaining("ambiguous");
  }

  @Test
  void aMisfitListsTheCandidates() {
    assertThatThrownBy(() -> call(PICK, "letter", "ab"))
        .isInstanceOf(ArgumentException.class)
        .hasMessage(
            """
            Pick.letter cannot be called with the String "ab"
            pass arguments that fit one of:
              Pick.letter(char)
              Pick.letter(int)\
            """);
    assertThatThrownBy(() -> call("a", "length", 1, Unit.VALUE))
        .hasMessage(
            """
            String.length cannot be called with 2 arguments (the Integer 1 and unit)
            pass arguments that fit:
              String.length()\
            """);
  }
}
