package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/**
 * Pins what people read. After a change that is meant, run with -Dsnapshots=update and read the
 * diff.
 */
class SnapshotTest extends Workspace {
  private static final Path SNAPSHOTS = Path.of("src/test/snapshots");

  static void assertMatches(String snapshot, String actual) throws IOException {
    if ("update".equals(System.getProperty("snapshots"))) {
      Files.writeString(SNAPSHOTS.resolve(snapshot), actual);
    }
    assertThat(actual).isEqualTo(Files.readString(SNAPSHOTS.resolve(snapshot)));
  }

  @Test
  void generatedJavaAndItsDescription() throws IOException {
    compile("--emit-java", root, SNAPSHOTS.resolve("tap.plaid"));
    assertMatches("tap.java.txt", Files.readString(root.resolve("garden/tap$plaid.java")));
    assertMatches(
        "tap.description.txt", Files.readString(root.resolve("META-INF/plaid/garden.description")));
  }

  @Test
  void messages() throws IOException {
    String messages = commands.plaidc("--check", SNAPSHOTS.resolve("mistakes.plaid")).err();
    assertMatches("mistakes.txt", messages.replace(SNAPSHOTS + "/", ""));
  }
}
