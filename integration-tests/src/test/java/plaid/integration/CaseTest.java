package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The suite is worth only as much as its judge. */
class CaseTest {
  private static Case of(String... lines) {
    return new Case(Path.of("cases/door.plaid"), List.of(lines));
  }

  private static Outcome said(int status, String err) {
    return new Outcome(status, "", err);
  }

  @Test
  void outputMustMatchLineForLine() {
    Case printing = of("a();  // out: 1", "b();  // out:");

    assertThat(printing.faultInRun(new Outcome(0, "1\n\n", ""))).isEmpty();
    assertThat(printing.faultInRun(new Outcome(0, "1\n", "")))
        .contains("line 2 of the output should be '', but is absent");
    assertThat(printing.faultInRun(new Outcome(1, "1\n\n", ""))).isPresent();
  }

  @Test
  void diagnosticsMustBeTheExpectedOnesExactly() {
    Case wrong = of("", "total = 2;  // error: val");
    String error = "cases/door.plaid:2:1: error: total is a val\n";

    assertThat(wrong.faultInCheck(said(1, error))).isEmpty();
    assertThat(wrong.faultInCheck(said(70, error))).isPresent();
    assertThat(wrong.faultInCheck(said(1, error.replace(":2:", ":1:")))).isPresent();
    assertThat(wrong.faultInCheck(said(1, error + "cases/door.plaid:1:1: warning: w\n")))
        .isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"total", "door"})
  void neitherTheEchoedLineNorThePathIsAMessage(String text) {
    String line = "total = 2;  // error: " + text;

    assertThat(of(line).faultInCheck(said(1, "cases/door.plaid:1:1: error: no\n" + line + "\n^\n")))
        .contains("no message mentions '" + text + "'");
  }

  @Test
  void aFailureNamesItsCauseAndShowsNoJavaFrames() {
    Case failing = of("dive();  // fails: deep");

    assertThat(failing.faultInRun(said(1, "error: too deep\n"))).isEmpty();
    assertThat(failing.faultInRun(said(0, "error: too deep\n"))).isPresent();
    assertThat(failing.faultInRun(said(1, "deep\nerror: no\n"))).isPresent();
    assertThat(failing.faultInRun(said(1, "error: too deep\n at A.b(A.java:3)\n"))).isPresent();
  }

  @Test
  void flagsAreSplitIntoWords() {
    assertThat(of("// flags: -Werror  -cp x", "// flags: y").flags())
        .containsExactly("-Werror", "-cp", "x", "y");
  }
}
