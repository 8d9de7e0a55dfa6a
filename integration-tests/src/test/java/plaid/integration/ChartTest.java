package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChartTest extends Workspace {
  private static final Path CHARTS = Path.of("src/test/snapshots/charts");

  private String chart(Object... arguments) {
    Outcome outcome = commands.plaidc(arguments);
    assertThat(outcome.status()).as("%s", outcome).isZero();
    return outcome.out();
  }

  /** The arrows of a program's chart, each as {@code From -> To : labels}. */
  private List<String> arrows(String rootState, String program) throws IOException {
    String text = chart("--chart", "mermaid", "--root", rootState, write("p.plaid", program));
    Map<String, String> names = new HashMap<>();
    Pattern.compile("state \"(.*)\" as (\\w+)")
        .matcher(text)
        .results()
        .forEach(state -> names.put(state.group(2), state.group(1)));
    return Pattern.compile("(\\w+) --> (\\w+)( : .*)")
        .matcher(text)
        .results()
        .map(edge -> names.get(edge.group(1)) + " -> " + names.get(edge.group(2)) + edge.group(3))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "file, mermaid, mmd",
    "file, dot, dot",
    "streams, mermaid, mmd",
    "names, mermaid, mmd",
    "names, dot, dot"
  })
  void textFormats(String program, String format, String extension) throws IOException {
    SnapshotTest.assertMatches(
        "charts/" + program + "." + extension,
        chart("--chart", format, CHARTS.resolve(program + ".plaid")));
  }

  @Test
  void theManualsPictureIsCurrent() throws IOException {
    SnapshotTest.assertMatches(
        "../../../../docs/stream.svg",
        chart("--chart", "svg", "--root", "ReadStream", CHARTS.resolve("streams.plaid")));
  }

  @Test
  void theExamplesPicturesAreCurrent() throws IOException {
    SnapshotTest.assertMatches(
        "../../../../examples/results.svg",
        chart("--chart", "svg", "../examples/src/main/plaid/examples/results.plaid"));
    SnapshotTest.assertMatches(
        "../../../../examples/mixed-project/orders.svg",
        chart("--chart", "svg", "../examples/mixed-project/src/main"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"file", "streams", "results", "names"})
  void nothingOverlapsInAPicture(String program) throws Exception {
    new Picture(chart("--chart", "svg", CHARTS.resolve(program + ".plaid"))).assertTidy();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void nothingOverlapsWhateverLeadsWhere(long seed) throws Exception {
    new Picture(chart("--chart", "svg", write("p.plaid", tangle(new Random(seed))))).assertTidy();
  }

  /** States that are cases or dimensions of earlier ones, with transitions to any at all. */
  private static String tangle(Random random) {
    int count = 14;
    StringBuilder program = new StringBuilder();
    List<Integer> roots = new ArrayList<>();
    for (int i = count - 1; i >= 0; i--) {
      boolean isCase = i > 0 && random.nextInt(3) > 0;
      program.append("state S" + i + (isCase ? " case of S" + random.nextInt(i) : "") + " = ");
      while (!roots.isEmpty() && random.nextBoolean()) {
        program.append("S" + roots.remove(0) + " with ");
      }
      String target = random.nextInt(8) == 0 ? "next" : "S" + random.nextInt(count);
      String arrow = random.nextInt(8) == 0 ? "<<-" : "<-";
      program.append("{ method move%d(next) { this %s %s } }\n".formatted(i, arrow, target));
      if (!isCase) {
        roots.add(i);
      }
    }
    return program.toString();
  }

  @Test
  void namesStayTextInAPicture() throws Exception {
    assertThat(new Picture(chart("--chart", "svg", CHARTS.resolve("names.plaid"))).texts())
        .contains("<=()", "&&()", "-->()", "Größe", "状態", "prefix -()")
        .anyMatch(text -> text.contains("pick(\"<b>"));
  }

  @Test
  void anInheritedMethodIsDrawnAgainOnlyWhereACaseRedirectsIt() throws IOException {
    assertThat(
            arrows(
                "Job",
                """
                state Job { state next = Done; method finish() { this <- this.next } }
                state Plain case of Job;
                state Audited case of Job { override state next = Review; }
                state Review case of Job;
                state Done case of Job;
                """))
        .containsExactly("(any) -> Done : finish()", "Audited -> Review : finish()");
  }

  @Test
  void aCaseAsTheRootShowsWhereItIsLeft() throws IOException {
    assertThat(
            arrows(
                "On",
                """
                state Lamp { method smash() { this <- Broken } }
                state On case of Lamp { method off() { this <- Off } }
                state Off case of Lamp { method on() { this <- On } }
                state Broken case of Lamp;
                """))
        .containsExactly("On -> Broken : smash()", "On -> Off : off()");
  }

  @Test
  void dimensionsNestedInEachOthersCasesAreDrawn() throws Exception {
    Path file =
        write("p.plaid", "state A; state B; state A1 case of A = B; state B1 case of B = A;");

    assertThat(new Picture(chart("--chart", "svg", file)).texts())
        .containsExactly("A", "A1", "B", "B1");
  }

  @Test
  void mistakesAreExplained() throws IOException {
    Path file = CHARTS.resolve("file.plaid");
    write("two/a/package.plaid", "package a; state S;");
    write("two/b/package.plaid", "package b; state S;");

    assertFails(commands.plaidc("--chart", "png", file), 2, "png", "mermaid, dot or svg");
    assertFails(commands.plaidc("--root", "File", file), 2, "--root needs --chart");
    assertFails(commands.plaidc("--chart", "dot", "--check", file), 2, "only one of");
    assertFails(
        commands.plaidc("--chart", "dot", "--root", "Fil", file), 1, "no state Fil", "File");
    assertFails(commands.plaidc("--chart", "dot", "--root", "S", path("two")), 1, "a.S or b.S");
    assertFails(commands.plaidc("--chart", "dot", write("h.plaid", HELLO)), 1, "no states");
    Outcome broken = commands.plaidc("--chart", "dot", write("b.plaid", "state A case of Nope;"));
    assertFails(broken, 1, "Nope");
    assertThat(broken.out()).isEmpty();
  }
}
