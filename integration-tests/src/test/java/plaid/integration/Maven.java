package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.InvocationResult;
import org.apache.maven.shared.invoker.MavenInvocationException;

/**
 * A Maven whose scratch repository holds this build's artifacts, as if they had been installed. It
 * fetches all else from the outer build's local repository, which it only reads.
 */
final class Maven {
  private static final String VERSION = System.getProperty("plaid.version");
  private static final Map<String, String> MODULES =
      Map.of(
          "plaid-runtime", "plaid-runtime",
          "plaid-compiler", "plaid-compiler",
          "plaid-maven-plugin", "plaid-maven-plugin",
          "plaid-charts", "plaid-charts",
          "plaid-stdlib", "stdlib");
  private static final String SETTINGS =
      """
      <settings>
        <mirrors>
          <mirror><id>outer</id><mirrorOf>central</mirrorOf><url><![CDATA[%s]]></url></mirror>
        </mirrors>
      </settings>
      """;

  private final Path repository;
  private final Path settings;

  Maven(Path scratch) throws IOException {
    repository = scratch.resolve("repository");
    Path outer = Path.of(System.getProperty("outer.repository"));
    settings =
        Files.writeString(scratch.resolve("settings.xml"), SETTINGS.formatted(outer.toUri()));
    install(Path.of("../pom.xml"), "plaid-parent", "pom");
    for (Map.Entry<String, String> module : MODULES.entrySet()) {
      String artifact = module.getKey();
      Path directory = Path.of("..", module.getValue());
      install(directory.resolve("pom.xml"), artifact, "pom");
      install(directory.resolve("target/" + artifact + "-" + VERSION + ".jar"), artifact, "jar");
    }
  }

  private void install(Path file, String artifact, String extension) throws IOException {
    Path directory = repository.resolve("org/plaidlang").resolve(artifact).resolve(VERSION);
    Files.createDirectories(directory);
    Files.copy(file, directory.resolve(artifact + "-" + VERSION + "." + extension));
  }

  Outcome run(Path project, String plaidPath, String... arguments) throws MavenInvocationException {
    StringBuilder out = new StringBuilder();
    StringBuilder err = new StringBuilder();
    InvocationRequest request =
        new DefaultInvocationRequest()
            .setBaseDirectory(project.toFile())
            .setLocalRepositoryDirectory(repository.toFile())
            .setUserSettingsFile(settings.toFile())
            .setJavaHome(Path.of(System.getProperty("java.home")).toFile())
            .setMavenOpts("-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
            .addShellEnvironment("PLAIDPATH", plaidPath)
            .setBatchMode(true)
            .setNoTransferProgress(true)
            .addArg("-Dplaid.version=" + VERSION)
            .addArgs(List.of(arguments))
            .setInputStream(InputStream.nullInputStream())
            .setOutputHandler(line -> out.append(line + "\n"))
            .setErrorHandler(line -> err.append(line + "\n"));
    request.setTimeoutInSeconds(300);
    InvocationResult result = new DefaultInvoker().execute(request);
    assertThat(result.getExecutionException()).as("%s", out).isNull();
    return new Outcome(result.getExitCode(), out.toString(), err.toString());
  }

  /** Runs a build that must succeed, and returns its log. */
  String build(Path project, String plaidPath, String... arguments)
      throws MavenInvocationException {
    Outcome outcome = run(project, plaidPath, arguments);
    assertThat(outcome.status()).as("%s", outcome).isZero();
    return outcome.out();
  }
}
