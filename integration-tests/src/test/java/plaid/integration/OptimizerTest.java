package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Random programs print the same with the optional passes as without. */
class OptimizerTest extends Workspace {
  @Test
  void thePassesChangeNoResult() throws IOException {
    long results = 0;
    long errors = 0;
    for (long seed : Seeds.orElse(20)) {
      String program = new RandomPrograms(new Random(seed)).next();
      Path file = write("random.plaid", program);

      Outcome optimized = commands.plaid(file);
      assertThat(optimized.status()).as("seed %d: %s%n%s", seed, optimized, program).isZero();
      Outcome plain = commands.capture(terminal -> new Unoptimized(file, root).run(javac));

      assertThat(optimized.out()).as("seed %d:%n%s", seed, program).isEqualTo(plain.out());
      results += plain.out().lines().filter(line -> line.startsWith("(")).count();
      errors += plain.out().lines().filter(line -> line.startsWith("threw")).count();
    }
    assertThat(results).as("calls that ran to their end").isGreaterThan(errors / 2);
  }
}
