package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Jars that were compiled in format 1 run, and can be compiled against, as they are. */
class ReleasedFormatTest extends Workspace {
  private static final Path JARS = Path.of("src/test/released/1");
  private static final Path TOUR = JARS.resolve("tour.jar");

  @Test
  void aProgramRuns() {
    assertThat(commands.plaid("--plaidpath", TOUR, "tour"))
        .isEqualTo(
            printed(
                "(the gate by 1.5, 4, the gate by 1.5)",
                "(2, 51090942171709440000, 328350)",
                "3",
                "local!",
                "[A, B]"));
  }

  @Test
  void newCodeExtendsItsStatesAndIsCheckedAgainstThem() throws IOException {
    String program =
        """
        import tour.*;
        state Locked case of Door { method unlock() { this <- Closed } }
        method main() {
            val door = new Locked { name = "safe"; };
            door.unlock();
            door.open();
            printLine(describe(door));
            door.open()
        }
        """;
    Outcome outcome = commands.plaid("--plaidpath", TOUR, write("use.plaid", program));

    assertThat(outcome.out()).isEqualTo("the safe by 0.5\n");
    assertFails(
        outcome,
        1,
        "use.plaid:8:10: warning: open() is not available",
        "call close() to get there");
  }

  @Test
  void javaCallsItsFacade() throws IOException {
    Path java =
        write(
            "Caller.java",
            "public class Caller { public static Object call() { return tour.TourPackage.factorial(5); } }");
    compile("-cp", TOUR, "-d", path("out"), java);
    Path main = write("main.plaid", "method main() { printLine(Caller.call()) }");

    assertThat(commands.plaid("-cp", TOUR + File.pathSeparator + path("out"), main))
        .isEqualTo(printed("120"));
  }

  @Test
  void typedCodeIsCheckedAgainstATypedPackage() throws IOException {
    String program =
        "import lines.*; method main() { val line = new Down; line.dial(); line.%s() }";
    Path jar = JARS.resolve("lines.jar");

    compile(
        "--check",
        "--typed",
        "--plaidpath",
        jar,
        write("right.plaid", program.formatted("hangUp")));
    assertFails(
        commands.plaidc(
            "--check",
            "--typed",
            "--plaidpath",
            jar,
            write("wrong.plaid", program.formatted("dial"))),
        1,
        "line is unique Up");
  }

  @Test
  void aStoredModuleKeepsALinkToADefaultModule() throws IOException {
    Path main = write("main.plaid", "method main() { printLine(linked.stamp()) }");

    assertThat(commands.plaid("--plaidpath", JARS.resolve("linked.jar"), main))
        .isEqualTo(printed("at 12"));
  }

  @Test
  void aStoredModuleKeepsItsLinks() throws IOException {
    String program =
        """
        import stored.*;
        state Gate case of Closed { method sign() { label } }
        method main() {
            val gate = new Gate { name = "gate"; };
            printLine(gate.sign());
            opened = 4;
            gate.open();
            printLine((stamp(), opened))
        }
        """;
    Path main = write("main.plaid", program);

    assertThat(commands.plaid("--plaidpath", JARS.resolve("stored.jar"), main))
        .isEqualTo(printed("the gate", "(at 7, 5)"));
  }
}
