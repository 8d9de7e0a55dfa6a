package plaid.compiler.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plaid.compiler.syntax.Expr;

class LiteralTest {
  private static Object value(String literal) {
    return ((Expr.Literal) Parsed.body(literal).clean().block().statements().get(0)).value();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "1_000, 1000",
    "0xFf, 255",
    "0x1_E, 30",
    "017, 15",
    "0_7, 7",
    "00, 0",
    "0b101, 5",
    "12L, 12",
    "0L, 0",
    "0xFFFFFFFF, 4294967295",
    "9223372036854775807, 9223372036854775807"
  })
  void integersThatFitAreLongs(String literal, long expected) {
    assertThat(value(literal)).isEqualTo(expected);
  }

  @Test
  void integersHaveNoBound() {
    assertThat(value("9223372036854775808")).isEqualTo(BigInteger.TWO.pow(63));
    assertThat(value("0x1" + "0".repeat(25))).isEqualTo(BigInteger.TWO.pow(100));
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, 1.5",
    ".5, 0.5",
    "1e3, 1000",
    "2.5E-1, 0.25",
    "1_0.0_1, 10.01",
    "09.5, 9.5",
    "2d, 2",
    "1.5f, 1.5",
    "0x1.8p1, 3",
    "0.0, 0",
    "0e9, 0"
  })
  void floats(String literal, double expected) {
    assertThat(value(literal)).isEqualTo(expected);
  }

  @Test
  void aNumberEndsBeforeAnOperatorOrACall() {
    assertThat(Parsed.body("0xE+1; 0xF.add(1); 1.e3").clean().statements())
        .isEqualTo("(14 + 1); 15.add(1); 1.e3");
  }

  @Test
  void everyEscape() {
    assertThat(value("\"\\b\\t\\n\\f\\r\\s\\\"\\'\\\\\"")).isEqualTo("\b\t\n\f\r \"'\\");
    assertThat(value("\"\\0\\101\\400\\u00e9\\uu0041\\\\u\"")).isEqualTo("\0A 0éA\\u");
    assertThat(value("\"// /* “ 😀\"")).isEqualTo("// /* “ 😀");
  }

  @Test
  void aCharacterIsAString() {
    assertThat(value("'c'")).isEqualTo("c");
    assertThat(value("'\\''")).isEqualTo("'");
    assertThat(value("'😀'")).isEqualTo("😀");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void textBlocksAndLinesAreAlikeWithAnyLineEnding(String ending) {
    String block = "\"\"\" \n    a \"\"b\"  \n      c\\\n    d\\s\n    \"\"\"";
    assertThat(value(block.replace("\n", ending))).isEqualTo("a \"\"b\"\n  cd \n");
    assertThat(Parsed.body("f { } // c" + ending + "g()").clean().statements())
        .isEqualTo("f({}); g()");
  }
}
