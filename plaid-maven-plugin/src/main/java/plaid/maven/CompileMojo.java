package plaid.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import plaid.compiler.build.OutputDirectory;

/** Translates the project's Plaid to Java, which the project's own javac run then compiles. */
@Mojo(
    name = "compile",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class CompileMojo extends AbstractMojo {
  /** The directory of the Plaid sources. */
  @Parameter(defaultValue = "${project.basedir}/src/main/plaid", required = true)
  File sourceDirectory;

  /** The encoding of the Plaid sources. If the project has none, it is UTF-8. */
  @Parameter(defaultValue = "${project.build.sourceEncoding}")
  @Nullable String encoding;

  /** Whether a warning fails the build. */
  @Parameter(property = "plaid.failOnWarning", defaultValue = "false")
  boolean failOnWarning;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
  String version;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    Path target = Path.of(project.getBuild().getDirectory());
    Path classes = Path.of(project.getBuild().getOutputDirectory());
    Path generated = target.resolve("generated-sources/plaid");
    new Translation(
            sourceDirectory.toPath(),
            dependencies(classes),
            charset(),
            failOnWarning,
            new OutputDirectory(generated),
            new OutputDirectory(classes, target.resolve("maven-status/plaid-maven-plugin/classes")))
        .run(getLog(), version);
    project.addCompileSourceRoot(generated.toString());
  }

  /** Without the project's own classes, which would keep a deleted declaration alive. */
  private List<Path> dependencies(Path ownClasses) throws MojoExecutionException {
    try {
      return project.getCompileClasspathElements().stream()
          .map(Path::of)
          .filter(entry -> !entry.equals(ownClasses))
          .toList();
    } catch (DependencyResolutionRequiredException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  private Charset charset() throws MojoFailureException {
    try {
      return encoding == null ? UTF_8 : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(
          "unknown encoding "
              + encoding
              + "\n  set project.build.sourceEncoding to a name such as UTF-8",
          e);
    }
  }
}
