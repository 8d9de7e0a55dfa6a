package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Random programs print the same with the optional passes as without. */
class OptimizerTest extends Workspace {
  @Test
  void thePassesChangeNoResult() throws IOException {
    long results = 0;
    long errors = 0;
    for (long seed : Seeds.orElse(16)) {
      String program = new RandomPrograms(Seeds.random(seed)).next();
      Path file = write("random.plaid", program);

      Outcome optimized = commands.plaid(file);
      assertThat(optimized.status()).as("seed %d: %s%n%s", seed, optimized, program).isZero();
      Outcome plain = commands.capture(terminal -> new Unoptimized(file, root).run(javac));

      assertThat(plain.status()).as("seed %d: %s%n%s", seed, plain, program).isZero();
      assertThat(firstDifference(optimized, plain)).as("seed %d:%n%s", seed, program).isEmpty();
      results += plain.out().lines().filter(line -> line.startsWith("(")).count();
      errors += plain.out().lines().filter(line -> line.startsWith("threw")).count();
    }
    assertThat(results).as("calls that ran to their end").isGreaterThan(errors / 2);
  }

  /** The output runs to thousands of lines, so a failure shows only the one that matters. */
  private static Optional<String> firstDifference(Outcome optimized, Outcome plain) {
    String[] got = (optimized.out() + "(the end)").split("\n", -1);
    String[] wanted = (plain.out() + "(the end)").split("\n", -1);
    int line = Arrays.mismatch(got, wanted);
    return line < 0
        ? Optional.empty()
        : Optional.of("line " + (line + 1) + " is " + got[line] + ", not " + wanted[line]);
  }
}
