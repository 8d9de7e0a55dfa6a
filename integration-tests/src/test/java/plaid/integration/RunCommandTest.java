package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest extends Workspace {
  @ParameterizedTest
  @CsvSource({
    "--bogus x.plaid,          unknown option --bogus",
    "-cp,                      -cp needs a value",
    "-cp a -cp=b x.plaid,      -cp is given twice",
    "--test absent,            no such file or directory: absent",
    "absent.plaid,             no such file or directory: absent.plaid",
    "src/test,                 is not a Plaid file",
    "--encoding nope x.plaid,  unknown encoding nope"
  })
  void wrongUsageIsStatusTwo(String line, String message) {
    assertFails(commands.plaid((Object[]) line.split(" ")), 2, "error: ", message);
  }

  @Test
  void aCrashInTheRuntimeIsOurBugAndShowsThePlaidLine() throws IOException {
    // Only an internal function can be given what the runtime does not check.
    String crash = "val fill = plaid.runtime.internal.library.Storage.FILL; fill(1, 2)";
    Outcome outcome = commands.plaid(write("crash.plaid", "method main() {\n" + crash + " }"));

    assertFails(outcome, 70, "internal error in Plaid 0.", "our bug", "at main (crash.plaid:2)");
  }

  @Test
  void anErrorShowsTheFrameOfAFunctionInAFileThatNothingElseUses() throws Exception {
    write("lib/half.plaid", "package lib;\nmethod half(n) { n / 0 }");
    Path main = write("lib/main.plaid", "package lib; method main() { half(1) }");

    assertFails(commands.plaid(main), 1, "at half (half.plaid:2)");
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(commands.plaid("--help").out()).startsWith("Usage: plaid ").contains("--plaidpath");
    assertThat(commands.plaid("--version").out()).matches("plaid \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @Test
  void aScriptNeedsNoPackageAndNoExtension() throws IOException {
    assertThat(commands.plaid(write("my scripts/hello", HELLO))).isEqualTo(printed("hello"));
  }

  @Test
  void argumentsReachTheProgramUntouched() throws IOException {
    Path echo =
        write(
            "echo.plaid",
            """
            method main(args) {
              var i = 0;
              while { i < args.size() } { printLine(args.get(i)); i++; };
            }
            """);

    assertThat(commands.plaid("--", echo, "--help", "@" + echo, "", "a b", "--", "*"))
        .isEqualTo(printed("--help", "@" + echo, "", "a b", "--", "*"));
  }

  @Test
  void aFileWithoutMainSaysSo() throws IOException {
    assertFails(commands.plaid(write("door.plaid", "state Door;")), 1, "door.plaid has no main");
  }

  @Test
  void aMainOfTwoParametersCannotBeStarted() throws IOException {
    Path file = write("two.plaid", "method main(a, b) { }");

    assertFails(commands.plaid(file), 1, "two.plaid:1:8: error: cannot start main");
  }

  @Test
  void aCompileErrorRunsNothing() throws IOException {
    Path file = write("typo.plaid", "method main() {\n  printLine(1); nowhere();\n}");

    Outcome outcome = commands.plaid(file);

    assertFails(outcome, 1, file + ":2:17: error: ", "nowhere");
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void aRunTimeErrorShowsPlaidFrames() throws IOException {
    Path file =
        write("fall.plaid", "method poke(o) {\n  o.absent()\n}\nmethod main() { poke(1); }");

    assertFails(commands.plaid(file), 1, "error: ", "absent", "at poke (fall.plaid:2)");
  }

  @Test
  void sourcePackagesAreFoundAsTheyAreNeeded() throws IOException {
    Path src = writeShop();
    write("src/broken/package.plaid", "package broken; method ) (");

    assertThat(commands.plaid("--plaidpath", src, "app")).isEqualTo(printed("42"));
    assertThat(commands.plaid("--plaidpath=" + src, "app.other")).isEqualTo(printed("other"));
    assertFails(commands.plaid("--plaidpath", src, "broken"), 1, "package.plaid:1:");
    assertFails(commands.plaid("--plaidpath", src, "absent"), 1, "absent");
    assertFails(commands.plaid("--plaidpath", src, "shop.prices"), 1, "main");
  }

  @Test
  void theOptionOverridesPlaidpath() throws IOException {
    Path empty = root.resolve("empty");
    Commands configured =
        new Commands(javac, Map.of("PLAIDPATH", empty + File.pathSeparator + writeShop()));

    assertThat(configured.plaid("app")).isEqualTo(printed("42"));
    assertFails(configured.plaid("--plaidpath", empty, "app"), 1, "app");
  }

  @Test
  void theClassPathTakesJarsAndWildcards() throws IOException {
    Path java =
        write(
            "Tax.java",
            "package shop; public class Tax { public static int rate() { return 7; } }");
    Path jar = root.resolve("lib/tax.jar");
    compile("--jar", jar, java);
    Path file = write("use.plaid", "import shop.Tax; method main() { printLine(Tax.rate()); }");

    assertThat(commands.plaid("-cp", jar, file)).isEqualTo(printed("7"));
    assertThat(commands.plaid("-cp", jar.getParent() + "/*", file)).isEqualTo(printed("7"));
    assertFails(commands.plaid(file), 1, "shop");
  }

  @Test
  void theToolchainsOwnLibrariesAreInvisible() throws IOException {
    Path file = write("peek.plaid", "import picocli.CommandLine; method main() { CommandLine; }");

    assertFails(commands.plaid(file), 1, file + ":1:", "picocli");
  }

  @Test
  void sourceMayHaveAnotherEncoding() throws IOException {
    Path file = root.resolve("old.plaid");
    Files.writeString(file, "method main() { printLine(\"é\"); }", StandardCharsets.ISO_8859_1);

    assertFails(commands.plaid(file), 1, "--encoding");
    assertThat(commands.plaid("--encoding", "ISO-8859-1", file)).isEqualTo(printed("é"));
  }
}
