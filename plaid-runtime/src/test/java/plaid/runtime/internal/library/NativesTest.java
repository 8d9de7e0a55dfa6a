package plaid.runtime.internal.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.math.BigInteger;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Unit;

class NativesTest {
  private static Object call(Object function, Object... arguments) {
    return ((Function) function).apply(function, arguments);
  }

  @Test
  void printingFollowsStandardOutput() {
    PrintStream original = System.out;
    ByteArrayOutputStream captured = new ByteArrayOutputStream();
    System.setOut(new PrintStream(captured, true, UTF_8));
    try {
      call(Natives.PRINT, 1L);
      call(Natives.PRINT);
      call(Natives.PRINT_LINE, "a");
      call(Natives.PRINT_LINE);
      call(Natives.PRINT_LINE, Unit.VALUE);
    } finally {
      System.setOut(original);
    }
    assertThat(captured.toString(UTF_8).lines()).containsExactly("1a", "", "");
  }

  @Test
  void builtInValuesHaveNoIdentity() {
    assertThat(call(Natives.REF_EQ, 1000L, 1000L)).isEqualTo(true);
    assertThat(call(Natives.REF_EQ, BigInteger.TEN.pow(30), BigInteger.TEN.pow(30)))
        .isEqualTo(true);
    assertThat(call(Natives.REF_EQ, "aa", "a".repeat(2))).isEqualTo(true);
    assertThat(call(Natives.REF_EQ, 1.5, 1.5)).isEqualTo(true);
    assertThat(call(Natives.REF_EQ, 1L, 1.0)).isEqualTo(false);
    assertThat(call(Natives.REF_EQ, new ArrayList<>(), new ArrayList<>())).isEqualTo(false);
  }

  @Test
  void anOverloadChoosesByArgumentCount() {
    Object both = call(Overload.MAKE, "both", NumberConversions.AS_INTEGER, Natives.REF_EQ);
    assertThat(call(both, 2.5)).isEqualTo(2L);
    assertThat(call(both, "a", "a")).isEqualTo(true);
    assertThatThrownBy(() -> call(both))
        .isInstanceOf(ArgumentException.class)
        .hasMessage("both takes 1 or 2 arguments, but was given 0");
  }
}
