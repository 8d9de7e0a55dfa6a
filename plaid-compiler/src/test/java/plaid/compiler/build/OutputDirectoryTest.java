package plaid.compiler.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputDirectoryTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);

  @TempDir Path temporary;
  private Path root;

  @BeforeEach
  void nameTheRoot() {
    root = temporary.resolve("out put");
  }

  private void replace(Map<String, String> texts) throws IOException {
    new OutputDirectory(root).replace(OutputDirectory.encode(texts));
  }

  @Test
  void onlyChangedFilesAreWritten() throws IOException {
    replace(Map.of("p/Same.class", "same", "p/Changed.class", "old"));
    Files.setLastModifiedTime(root.resolve("p/Same.class"), LONG_AGO);

    replace(Map.of("p/Same.class", "same", "p/Changed.class", "new"));

    assertThat(Files.getLastModifiedTime(root.resolve("p/Same.class"))).isEqualTo(LONG_AGO);
    assertThat(root.resolve("p/Changed.class")).hasContent("new");
    assertThat(root.toFile().list()).containsExactlyInAnyOrder("p", ".plaid-output");
  }

  @Test
  void anUnchangedOutputLeavesTheLedgerAloneToo() throws IOException {
    replace(Map.of("A.class", "a"));
    Files.setLastModifiedTime(root.resolve(".plaid-output"), LONG_AGO);

    replace(Map.of("A.class", "a"));

    assertThat(Files.getLastModifiedTime(root.resolve(".plaid-output"))).isEqualTo(LONG_AGO);
  }

  @Test
  void filesThatWeNoLongerProduceGoAndNoOthers() throws IOException {
    replace(Map.of("p/q/Gone.class", "1", "r/Gone.class", "2", "r/Edited.class", "3"));
    Files.writeString(root.resolve("r/Theirs.class"), "theirs");
    Files.writeString(root.resolve("r/Edited.class"), "theirs now");

    replace(Map.of());

    assertThat(root.resolve("p")).doesNotExist();
    assertThat(root.resolve("r").toFile().list())
        .containsExactlyInAnyOrder("Theirs.class", "Edited.class");
  }

  @Test
  void addingKeepsEarlierOutputAndRemembersIt() throws IOException {
    replace(Map.of("A.class", "a"));

    new OutputDirectory(root).add(OutputDirectory.encode(Map.of("B.class", "b")));
    assertThat(root.resolve("A.class")).exists();

    replace(Map.of());
    assertThat(root.toFile().list()).containsExactly(".plaid-output");
  }

  @Test
  void aFailedWriteLeavesEarlierOutputWhole() throws IOException {
    replace(Map.of("A.class", "old", "Stale.class", "stale"));
    Files.writeString(root.resolve("p"), "in the way");

    assertThatThrownBy(() -> replace(Map.of("A.class", "new", "p/B.class", "b")))
        .isInstanceOf(IOException.class);

    assertThat(root.resolve("A.class")).hasContent("old");
    assertThat(root.toFile().list())
        .containsExactlyInAnyOrder("A.class", "Stale.class", "p", ".plaid-output");
  }

  @Test
  void whatAKilledWriteLeftIsClearedUp() throws IOException {
    replace(Map.of("A.class", "old"));
    try (Ledger ledger = Ledger.open(root.resolve(".plaid-output"))) {
      ledger.append(List.of(Ledger.Entry.of("A.class", "new".getBytes(UTF_8))));
    }
    Files.writeString(root.resolve("A.class"), "new");
    Files.writeString(Files.createDirectory(root.resolve(".plaid-staging")).resolve("1.tmp"), "ha");

    replace(Map.of("B.class", "b"));

    assertThat(root.toFile().list()).containsExactlyInAnyOrder("B.class", ".plaid-output");
  }

  @Test
  void theUsersJavaIsNeverOverwritten() throws IOException {
    Files.writeString(Files.createDirectory(root).resolve("Main.java"), "mine");

    assertThatThrownBy(() -> replace(Map.of("Main.java", "generated")))
        .hasMessageContaining("did not generate");

    assertThat(root.resolve("Main.java")).hasContent("mine");
  }

  @Test
  void aDamagedLedgerDeletesNothing() throws IOException {
    replace(Map.of("A.class", "a"));
    Path outside = Files.writeString(temporary.resolve("outside"), "x");
    String hash = Ledger.Entry.of("", "x".getBytes(UTF_8)).hash();
    Files.writeString(root.resolve(".plaid-output"), "A.class\n" + hash + " ../outside\n");

    replace(Map.of());

    assertThat(outside).exists();
    assertThat(root.resolve("A.class")).exists();
  }

  @Test
  void theRootMayBeALink() throws IOException {
    Path real = Files.createDirectory(temporary.resolve("real"));
    Files.createSymbolicLink(root, real);

    replace(Map.of("A.class", "a"));

    assertThat(real.resolve("A.class")).hasContent("a");
  }
}
