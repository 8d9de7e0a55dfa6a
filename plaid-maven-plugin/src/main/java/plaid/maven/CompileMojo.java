package plaid.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import plaid.compiler.CompileRequest;

/** Translates the project's Plaid to Java, which the project's own javac run then compiles. */
@Mojo(
    name = "compile",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class CompileMojo extends TranslatingMojo {
  static final String GENERATED = "generated-sources/plaid";

  /** The directory of the Plaid sources. */
  @Parameter(defaultValue = "${project.basedir}/src/main/plaid", required = true)
  File sourceDirectory;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    Path target = Path.of(project.getBuild().getDirectory());
    Output output =
        new Output(
            target.resolve(GENERATED),
            Path.of(project.getBuild().getOutputDirectory()),
            target.resolve("maven-status/plaid-maven-plugin/classes"));
    translate(
        CompileRequest.Goal.GENERATE, sourceDirectory, project.getCompileSourceRoots(), output);
    project.addCompileSourceRoot(output.generated().toString());
  }

  @Override
  List<String> classPath() throws DependencyResolutionRequiredException {
    return project.getCompileClasspathElements();
  }
}
