package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TypedTest extends Workspace {
  private static final int PROGRAMS = 600;
  private static final Pattern ERROR = Pattern.compile("random\\.plaid:(\\d+):\\d+: error");

  @Test
  void noRandomProgramThatIsAcceptedMissesAMember() throws IOException {
    RandomTypedPrograms generator = new RandomTypedPrograms(new Random(6));
    List<String> programs = IntStream.range(0, PROGRAMS).mapToObj(generator::program).toList();
    String errors = commands.plaidc("--typed", "--check", batch(programs, "")).err();
    Set<Integer> refusedLines =
        ERROR
            .matcher(errors)
            .results()
            .map(m -> Integer.parseInt(m.group(1)))
            .collect(Collectors.toSet());
    List<String> accepted = new ArrayList<>();
    List<String> refused = new ArrayList<>();
    for (int i = 0; i < PROGRAMS; i++) {
      (refusedLines.contains(i + 1) ? refused : accepted).add(programs.get(i));
    }

    assertThat(commands.plaidc("--typed", "--check", batch(accepted, "")).status()).isZero();
    assertThat(accepted.size()).isGreaterThan(PROGRAMS / 5);
    assertThat(missingMembers(accepted)).isEmpty();
    // The generator does write programs that go wrong, so their absence above means something.
    assertThat(missingMembers(refused.subList(0, 40))).hasSizeGreaterThan(4);
  }

  /** One program a line, so that an error's line says which is refused. */
  private Path batch(List<String> programs, String main) throws IOException {
    return write(
        "random.plaid", String.join("\n", programs) + "\n" + RandomTypedPrograms.STATES + main);
  }

  private List<String> missingMembers(List<String> programs) throws IOException {
    StringBuilder main =
        new StringBuilder(
            """
            method run(index, program) {
                try { program(true); program(false); } catch {
                    case plaid.runtime.MissingMemberException { printLine(index) }
                    default { }
                }
            }
            method main() {
            """);
    for (int i = 0; i < programs.size(); i++) {
      main.append("run(%d, %s);\n".formatted(i, RandomTypedPrograms.nameOf(programs.get(i))));
    }
    Outcome outcome = commands.plaid(batch(programs, main + "}"));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.out().lines().map(index -> programs.get(Integer.parseInt(index))).toList();
  }

  @Test
  void aStateThatOnlyAnAnnotationNamesIsLoadedFromSource() throws IOException {
    write("src/lib/Door.plaid", "package lib; state Door { method void knock() { } }");
    Path good = write("good.plaid", "method void visit(unique lib.Door door) { door.knock() }");
    Path bad = write("bad.plaid", "method void visit(unique lib.Door door) { door.kick() }");

    compile("--typed", "--plaidpath", path("src"), "-d", path("out"), good);
    assertFails(
        commands.plaidc("--typed", "--plaidpath", path("src"), bad), 1, "kick is not available");
  }

  private void compileDoors() throws IOException {
    write(
        "lib/package.plaid",
        """
        package lib;
        state Door { method void knock() { } }
        state Shut case of Door { method void open()[unique Shut >> unique Open this] { this <- Open } }
        state Open case of Door { method String enter() { "in" } }
        method String visit(unique Open door) { door.knock(); door.enter() }
        """);
    compile("--typed", "--jar", path("lib.jar"), path("lib"));
  }

  @Test
  void aTypedJarIsCheckedAgainstAndLinkedTo() throws IOException {
    compileDoors();
    String program =
        "package app; import lib.*; method main() { val d = new Shut; %s printLine(visit(d)) }";
    Path good = write("good/main.plaid", program.formatted("d.open();"));
    Path bad = write("bad/main.plaid", program.formatted(""));

    compile("--typed", "-cp", path("lib.jar"), "-d", path("out"), good);

    assertThat(root.resolve("out/lib")).doesNotExist();
    assertThat(commands.plaid("-cp", path("out", "lib.jar"), "app")).isEqualTo(printed("in"));
    assertFails(
        commands.plaidc("--typed", "-cp", path("lib.jar"), bad),
        1,
        "visit() needs unique Open, but d is unique Shut");
  }

  @Test
  void anOverrideCannotBreakWhatATypedJarReliesOn() throws IOException {
    compileDoors();
    Path user =
        write(
            "user.plaid",
            """
        import lib.*;
        state Flimsy case of Open { override method void knock() { this <- Shut } }
        method main() { visit(new Flimsy); }
        """);

    assertFails(commands.plaidc("--typed", "-cp", path("lib.jar"), user), 1, "knock");
  }

  @Test
  void aCompiledPackageIsRefusedRatherThanTrusted() throws IOException {
    compile("--jar", path("lib.jar"), write("lib/Door.plaid", "package lib; state Door;"));
    Path user = write("user.plaid", "method main() { new lib.Door; }");

    assertFails(
        commands.plaidc("--typed", "-cp", path("lib.jar"), user), 1, "does not cover lib.Door");
  }
}
