package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Whatever is done to a program, it compiles through javac or gets an error with a place. */
class MutationTest extends Workspace {
  @Test
  void aMutantCompilesOrIsRefusedAtAPlace() throws IOException {
    Mutants mutants = new Mutants();
    long[] seeds = Seeds.orElse(500);
    List<String> faults = new ArrayList<>();
    int compiled = 0;
    for (long seed : seeds) {
      Mutants.Mutant mutant = mutants.next(Seeds.random(seed));
      List<Object> arguments = new ArrayList<>(mutant.flags());
      // Without an output, plaidc would stop after its checks.
      arguments.addAll(List.of("--jar", path("mutant.jar"), "--plaidpath", path("src")));
      arguments.add(write("src/mutant.plaid", mutant.text()));

      Outcome outcome = commands.plaidc(arguments.toArray());

      compiled += outcome.status() == 0 ? 1 : 0;
      boolean placed = outcome.err().matches("(?s).*mutant.plaid:\\d+:\\d+: error: .*");
      if (outcome.status() != 0 && !(outcome.status() == 1 && placed)) {
        faults.add("seed " + seed + ":\n" + mutant.text() + "\n" + outcome);
      }
    }
    assertThat(faults).isEmpty();
    assertThat(compiled).as("mutants that reached javac").isGreaterThan(seeds.length / 10);
  }
}
