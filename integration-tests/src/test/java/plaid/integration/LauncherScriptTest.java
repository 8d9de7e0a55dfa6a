package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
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

/** The scripts in bin/, in a mock checkout whose {@code mvn} and {@code java} only keep a log. */
@DisabledOnOs(OS.WINDOWS)
class LauncherScriptTest extends Workspace {
  private static final String CHECKOUT = "check out/";
  private static final String SOURCE = CHECKOUT + "stdlib/src/main/plaid/a.plaid";

  private final Map<String, String> variables = new HashMap<>();
  private Path plaid;

  @BeforeEach
  void mockACheckout() throws IOException {
    for (String name : List.of("plaid", "plaidc", "launcher.sh", "checkout.sh", "archive.sh")) {
      writeExecutable(CHECKOUT + "bin/" + name, Files.readString(Path.of("../bin", name)));
    }
    write(SOURCE, "");
    writeExecutable("jdk/bin/java", "#!/bin/sh\nprintf '<%s>' \"$@\"\n");
    writeExecutable(
        "tools/mvn",
        """
        #!/bin/sh
        echo "$*" >> ../builds
        echo noise
        sleep "${BUILD_SECONDS:-0}"
        mkdir -p plaid-cli/target/lib
        touch plaid-cli/target/lib/plaid-cli.jar
        exit "${BUILD_STATUS:-0}"
        """);
    variables.put("JAVA_HOME", root.resolve("jdk").toString());
    variables.put("PATH", root.resolve("tools") + File.pathSeparator + System.getenv("PATH"));
    plaid = root.resolve(CHECKOUT + "bin/plaid");
  }

  private Outcome run(Object... command) throws Exception {
    return Subprocess.start(root, variables, command).finish();
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(root.resolve("builds"));
  }

  @Test
  void aFreshCheckoutIsBuiltOnceWithMessagesOnStandardError() throws Exception {
    Outcome first = run(plaid);
    Outcome second = run(plaid);

    assertThat(first.err()).contains("building").doesNotContain("noise");
    assertThat(second).isEqualTo(new Outcome(0, first.out(), ""));
    assertThat(builds()).singleElement().asString().contains("package").doesNotContain("install");
  }

  @Test
  void aChangedSourceIsBuiltAgain() throws Exception {
    run(plaid);
    Path jar = root.resolve(CHECKOUT + "plaid-cli/target/lib/plaid-cli.jar");
    long built = Files.getLastModifiedTime(jar).toMillis();
    Files.setLastModifiedTime(root.resolve(SOURCE), FileTime.fromMillis(built + 2_000));

    run(plaid);

    assertThat(builds()).hasSize(2);
  }

  @Test
  void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
    variables.put("BUILD_STATUS", "1");
    Outcome failed = run(plaid);
    variables.remove("BUILD_STATUS");

    assertFails(failed, 1, "build of Plaid failed");
    assertThat(failed.err()).contains("noise");
    assertThat(failed.out()).isEmpty();
    assertThat(run(plaid).status()).isZero();
    assertThat(builds()).hasSize(2);
  }

  @Test
  void twoStartsAtOnceShareABuild() throws Exception {
    variables.put("BUILD_SECONDS", "1");

    Subprocess one = Subprocess.start(root, variables, plaid);
    Subprocess other = Subprocess.start(root, variables, plaid.resolveSibling("plaidc"));

    assertThat(one.finish().out()).contains("RunCommand");
    assertThat(other.finish().out()).contains("CompileCommand");
    assertThat(builds()).hasSize(1);
  }

  @Test
  void theLockOfAKilledBuildIsBroken() throws Exception {
    Subprocess gone = Subprocess.start(root, variables, "true");
    gone.finish();
    Path target = Files.createDirectories(root.resolve(CHECKOUT + "plaid-cli/target"));
    Files.createSymbolicLink(target.resolve("launcher.lock"), Path.of("" + gone.process().pid()));

    assertThat(run(plaid).status()).isZero();
    assertThat(target.toFile().list()).containsExactlyInAnyOrder("lib", "archives");
  }

  @Test
  void linksOptionsAndArgumentsAreRespected() throws Exception {
    Files.createSymbolicLink(root.resolve("tools/inner"), Path.of("../" + CHECKOUT + "bin/plaidc"));
    Path link = Files.createSymbolicLink(root.resolve("outer"), Path.of("tools/inner"));
    variables.put("JAVA_OPTS", "-Xmx1g  *");

    assertThat(run(link, "a b", "", "*").out())
        .endsWith(
            "<-Xmx1g><*><-cp><"
                + root.toRealPath().resolve(CHECKOUT + "plaid-cli/target/lib")
                + "/*><plaid.cli.CompileCommand><a b><><*>");
  }

  @Test
  void aMissingJavaIsExplained() throws Exception {
    variables.put("JAVA_HOME", root.resolve("absent").toString());

    assertFails(run(plaid), 1, "JAVA_HOME");
  }
}
