package plaid.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import plaid.compiler.CompileRequest;

/**
 * Translates the project's Plaid test code to Java, against its main code and test dependencies.
 */
@Mojo(
    name = "testCompile",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class TestCompileMojo extends TranslatingMojo {
  /** The directory of the Plaid test sources. */
  @Parameter(defaultValue = "${project.basedir}/src/test/plaid", required = true)
  File testSourceDirectory;

  /** Whether to leave the test code uncompiled. */
  @Parameter(property = "maven.test.skip", defaultValue = "false")
  boolean skipTestCompile;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skipTestCompile) {
      getLog().info("Not compiling Plaid test sources");
      return;
    }
    Path target = Path.of(project.getBuild().getDirectory());
    Output output =
        new Output(
            target.resolve("generated-test-sources/plaid"),
            Path.of(project.getBuild().getTestOutputDirectory()),
            target.resolve("maven-status/plaid-maven-plugin/test-classes"));
    translate(
        CompileRequest.Goal.GENERATE_JUNIT,
        testSourceDirectory,
        project.getTestCompileSourceRoots(),
        output);
    project.addTestCompileSourceRoot(output.generated().toString());
    if (testSourceDirectory.isDirectory()) {
      warnIfSurefireIsTooOld();
    }
  }

  /** Maven 3.8's default predates JUnit 5, and would report success without running a test. */
  private void warnIfSurefireIsTooOld() {
    Plugin surefire = project.getPlugin("org.apache.maven.plugins:maven-surefire-plugin");
    String used = surefire == null ? null : surefire.getVersion();
    if (used != null && new ComparableVersion(used).compareTo(new ComparableVersion("2.22")) < 0) {
      getLog()
          .warn(
              "Surefire "
                  + used
                  + " cannot run tests that are written in Plaid"
                  + "\n  hint: set the version of maven-surefire-plugin to 2.22.0 or later");
    }
  }

  @Override
  List<String> classPath() throws DependencyResolutionRequiredException {
    return project.getTestClasspathElements();
  }
}
