package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** bin/archive.sh, with a mock {@code java} that prints the archive that it was given. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveScriptTest extends Workspace {
  private static final String JAVA =
      """
      #!/bin/sh
      for word; do case $word in -XX:SharedArchiveFile=*) file=${word#*=} ;; esac; done
      if [ "$1" = -Xshare:dump ]; then
        echo dump >> dumps; echo noise; echo noise >&2
        echo classes > "$file"
        exit "${DUMP_STATUS:-0}"
      fi
      printf %s "${file-}"
      """;

  private final Map<String, String> variables = new HashMap<>();

  @BeforeEach
  void mockAnInstallation() throws IOException {
    for (String name : List.of("plaid", "launcher.sh", "archive.sh")) {
      write("my plaid/bin/" + name, Files.readString(Path.of("../bin", name)));
    }
    Files.setLastModifiedTime(write("my plaid/lib/plaid-cli.jar", ""), FileTime.fromMillis(0));
    writeExecutable("jdk/bin/java", JAVA);
    variables.put("JAVA_HOME", path("jdk"));
  }

  private Subprocess start() throws IOException {
    return Subprocess.start(root, variables, "sh", "my plaid/bin/plaid");
  }

  private String archive() throws Exception {
    Outcome outcome = start().finish();
    assertThat(outcome).isEqualTo(new Outcome(0, outcome.out(), ""));
    return outcome.out();
  }

  private int dumps() throws IOException {
    return Files.readAllLines(root.resolve("dumps")).size();
  }

  @Test
  void itIsMadeOnceThoughRunsStartTogether() throws Exception {
    for (Subprocess run : List.of(start(), start(), start())) {
      assertThat(run.finish().status()).isZero();
    }
    int made = dumps();

    assertThat(Path.of(archive())).hasContent("classes");
    assertThat(dumps()).isEqualTo(made);
  }

  @Test
  void aDamagedOneIsMadeAgain() throws Exception {
    Files.writeString(Path.of(archive()), "damaged");

    assertThat(Path.of(archive())).hasContent("classes");
  }

  @Test
  void eachJdkAndBuildHasItsOwnAndThreeAreKept() throws Exception {
    archive();
    write("jdk/bin/java", JAVA + "\n");
    archive();
    write("my plaid/lib/plaid-runtime.jar", "one");
    archive();
    write("my plaid/lib/plaid-runtime.jar", "another");

    assertThat(Path.of(archive())).exists();
    assertThat(dumps()).isEqualTo(4);
    assertThat(root.resolve("my plaid/archives").toFile().list()).hasSize(3);
  }

  @Test
  void aFailureIsSilentAndNotRepeated() throws Exception {
    variables.put("DUMP_STATUS", "1");

    assertThat(archive()).isEmpty();
    assertThat(archive()).isEmpty();
    assertThat(dumps()).isEqualTo(1);
  }

  @Test
  void itGoesToTheCacheIfTheInstallationCannotHoldIt() throws Exception {
    write("my plaid/archives", "a file, where even root can make no directory");
    assertThat(archive()).isEmpty();
    Files.createDirectories(root.resolve(".cache/plaid"));

    assertThat(archive()).startsWith(path(".cache/plaid/archives"));
  }

  @Test
  void theUsersOwnChoiceWins() throws Exception {
    variables.put("JAVA_OPTS", "-Xshare:off");

    assertThat(archive()).isEmpty();
  }
}
