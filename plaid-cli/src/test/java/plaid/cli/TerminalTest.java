package plaid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Terminal terminal =
      new Terminal(System.out, new PrintStream(err, true, UTF_8), Map.of());

  private int crashWith(RuntimeException crash) {
    return terminal.guard(
        "plaidc",
        () -> {
          throw crash;
        });
  }

  @Test
  void aCrashIsOurBugAndGivesTheVersion() {
    assertThat(crashWith(new IllegalStateException("oops"))).isEqualTo(70);
    assertThat(err.toString(UTF_8))
        .startsWith("error: internal error in Plaid " + Installation.version())
        .contains("our bug", "oops");
  }

  @Test
  void runningOutOfMemoryIsNot() {
    assertThat(crashWith(new IllegalStateException(new OutOfMemoryError()))).isEqualTo(1);
    assertThat(err.toString(UTF_8)).contains("-Xmx").doesNotContain("our bug");
  }
}
