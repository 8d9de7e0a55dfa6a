package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the code samples of the READMEs and the manual, and follows their links. */
class ManualTest extends Workspace {
  private static final Pattern FILE = Pattern.compile("// file: (\\S+)");
  private static final Pattern NOTE = Pattern.compile("(defined|updated) .*|\\w+ = .*");

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../docs"))) {
      List<Path> manual = files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
      Stream<Path> readmes =
          Stream.of(
                  "",
                  "benchmarks",
                  "editors",
                  "examples",
                  "examples/mixed-project",
                  "integration-tests")
              .map(directory -> Path.of("..", directory, "README.md"));
      return Stream.concat(readmes, manual.stream());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theSamplesDoWhatTheySay(Path page) throws IOException {
    for (MatchResult block : Markdown.BLOCK.matcher(Files.readString(page)).results().toList()) {
      switch (block.group(1)) {
        case "plaid", "java" -> run(block.group(2));
        case "repl" -> replay(block.group(2));
        default -> assertThat(block.group(1)).as(block.group()).isIn("sh", "xml", "text");
      }
    }
  }

  private void run(String text) throws IOException {
    Matcher named = FILE.matcher(text);
    Path file = write(named.lookingAt() ? "src/" + named.group(1) : "sample.plaid", text);
    Case sample = Case.read(file);
    if (file.toString().endsWith("Test.plaid")) {
      Outcome outcome = commands.plaid("--test", file);
      assertThat(outcome.status()).as("%s", outcome).isZero();
    } else if (file.toString().endsWith(".java")) {
      compile("-d", path("out"), path("src"));
      Outcome outcome =
          commands.plaid(
              "-cp",
              path("out"),
              write("start.plaid", "method main(arguments) { Main.main(arguments) }"));
      assertThat(sample.faultInRun(outcome)).as("%s%s", text, outcome).isEmpty();
    } else {
      Outcome check =
          commands.plaidc(
              Stream.concat(sample.flags().stream(), Stream.of("--plaidpath", path("src"), file))
                  .toArray());
      assertThat(sample.faultInCheck(check)).as("%s%s", text, check).isEmpty();
      if (!named.lookingAt()) {
        Outcome outcome = commands.plaid("--plaidpath", path("src"), file);
        assertThat(sample.faultInRun(outcome)).as("%s%s", text, outcome).isEmpty();
      }
    }
  }

  /** Piped input draws no notes of what has been defined, so those are left out. */
  private void replay(String transcript) {
    String prompt = "(plaid>|   \\.\\.\\.) (.*)";
    String typed =
        transcript
            .lines()
            .filter(line -> line.matches(prompt))
            .map(line -> line.replaceAll(prompt, "$2"))
            .collect(Collectors.joining("\n"));
    String[] shown =
        transcript
            .lines()
            .filter(line -> !line.matches(prompt) && !NOTE.matcher(line).matches())
            .toArray(String[]::new);

    assertThat(commands.repl(typed)).isEqualTo(printed(shown));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theLinksLeadSomewhere(Path page) throws IOException {
    Markdown.assertLinksLeadSomewhere(page);
  }
}
