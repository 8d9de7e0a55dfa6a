package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ProtocolCheckTest extends Workspace {
  private static final String DOORS =
      """
      package doors;
      state Door { state Next = Shut; method settle() { this <- Next } }
      state Shut case of Door { method open() { swing() } method swing() { this <- Open } }
      state Open case of Door { method enter() { "in" } method shut() { this <- Shut } }
      synchronized state Gate;
      state Down case of Gate;
      state Up case of Gate { method pass() { 1 } }
      stateval Propped = Shut { Next = Open; };
      var kept = unit;
      method make() { new Open }
      method leave(door) { match (door) { case Open o { o.shut() } default { unit } } }
      method keep(door) { kept = door }
      """;

  private static Set<Integer> warnedLines(Outcome outcome) {
    assertThat(outcome.status()).as("%s", outcome).isZero();
    return Pattern.compile("\\.plaid:(\\d+):\\d+: warning")
        .matcher(outcome.err())
        .results()
        .map(match -> Integer.valueOf(match.group(1)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Test
  void callsAreFollowedIntoAJar() throws IOException {
    compile("--jar", path("lib.jar"), write("private/package.plaid", DOORS));
    Path user =
        write(
            "user/main.plaid",
            """
            import doors.*;
            method made() { val d = make(); leave(d); d.enter() }
            method opened() { val d = new Shut; d.open(); d.enter(); d.open() }
            method settled() { val d = new Open; d.settle(); d.enter() }
            method propped() { val d = new Propped; d.settle(); d.enter() }
            method stored() { val d = new Shut; keep(d); kept.open(); d.enter() }
            method waits() { (new Down).pass() }
            """);

    Outcome outcome = commands.plaidc("--check", "--plaidpath", path("lib.jar"), user);

    assertThat(warnedLines(outcome)).containsExactly(2, 3, 4);
    assertThat(outcome.err())
        .contains("it entered Shut on line 2, in leave()", "belongs to Open; call open() first");
  }

  @Test
  void deepNestingAndWideCallsDoNotMultiplyTheWork() throws IOException {
    StringBuilder source = new StringBuilder(DOORS).append("method f0(d) { d.settle() }\n");
    for (int i = 1; i < 8; i++) {
      source.append("method f%d(d) { %s }\n".formatted(i, ("f" + (i - 1) + "(d);").repeat(40)));
    }
    source
        .append("method main(c) { val d = new Open; f7(d); val e = new Open;")
        .append("while { c } { try { e.settle() } finally { ".repeat(40))
        .append("} }".repeat(40))
        .append("; (new Shut).enter() }");

    assertThat(warnedLines(commands.plaidc("--check", write("package.plaid", source.toString()))))
        .containsExactly(21);
  }

  @Test
  void noUseThatDrawsAWarningEverSucceeds() throws IOException {
    RandomProtocols programs = new RandomProtocols(new Random(6), 150);
    Path file = write("main.plaid", programs.source());

    Outcome run = commands.plaid(file);

    Set<Integer> warned = warnedLines(commands.plaidc("--check", file));
    assertThat(run.status()).as("%s", run).isZero();
    Set<Integer> succeeded = run.out().lines().map(Integer::valueOf).collect(Collectors.toSet());
    assertThat(succeeded).hasSizeGreaterThan(150).doesNotContainAnyElementsOf(warned);
    assertThat(warned.stream().map(programs::programAt).distinct()).hasSizeGreaterThan(50);
  }
}
