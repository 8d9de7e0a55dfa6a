package plaid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import plaid.compiler.source.CompilerBug;
import plaid.compiler.source.SourceFile;
import plaid.compiler.source.Span;
import plaid.runtime.internal.Version;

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
        .startsWith("error: internal error in Plaid " + Version.text())
        .contains("our bug", "oops");
  }

  @Test
  void aCrashOfTheCompilerGivesTheInnermostPlace() {
    SourceFile file = new SourceFile(Path.of("shop.plaid"), "state A;\nmethod buy() {}");
    Runnable crash =
        () -> {
          throw new IllegalStateException("oops");
        };

    int status =
        terminal.guard(
            "plaidc",
            () -> {
              CompilerBug.runAt(
                  new Span(file, 0, 0), () -> CompilerBug.runAt(new Span(file, 16, 19), crash));
              return 0;
            });

    assertThat(status).isEqualTo(70);
    assertThat(err.toString(UTF_8)).contains("while compiling shop.plaid:2:8", "oops");
  }

  @Test
  void runningOutOfMemoryIsNot() {
    assertThat(crashWith(new IllegalStateException(new OutOfMemoryError()))).isEqualTo(1);
    assertThat(err.toString(UTF_8)).contains("-Xmx").doesNotContain("our bug");
  }
}
