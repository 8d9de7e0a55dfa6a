package plaid.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;
import plaid.compiler.CompileRequest;

/** What the goals that read Plaid sources share. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class TranslatingMojo extends AbstractMojo {
  /**
   * Directories and jars of Plaid packages, as source or compiled. They are searched after the
   * dependencies and before PLAIDPATH. What the project uses from them goes into its jar.
   */
  @Parameter(property = "plaid.path")
  List<String> plaidPath = List.of();

  /** The encoding of the sources. If the project has none, it is UTF-8. */
  @Parameter(defaultValue = "${project.build.sourceEncoding}")
  @Nullable String encoding;

  /** Whether a warning fails the build. */
  @Parameter(property = "plaid.failOnWarning", defaultValue = "false")
  boolean failOnWarning;

  /** Whether to check the type annotations, so that no member can be missing at run time. */
  @Parameter(property = "plaid.typed", defaultValue = "false")
  boolean typed;

  @Parameter(defaultValue = "${env.PLAIDPATH}", readonly = true)
  @Nullable String environmentPath;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
  String version;

  @Inject BuildContext ide;

  abstract List<String> classPath() throws DependencyResolutionRequiredException;

  final void translate(
      CompileRequest.Goal goal, File sources, List<String> javaRoots, Output output)
      throws MojoExecutionException, MojoFailureException {
    translation(sources, javaRoots, output.generated(), output.classes())
        .run(goal, output, getLog());
    ide.refresh(output.generated().toFile());
    ide.refresh(output.classes().toFile());
  }

  final Translation translation(File sources, List<String> javaRoots, Path generated, Path classes)
      throws MojoExecutionException, MojoFailureException {
    // Earlier output must not be read, or it would keep a deleted declaration alive.
    try {
      return new Translation(
          sources.toPath(),
          without(generated, javaRoots.stream().map(Path::of).toList()),
          without(classes, classPath().stream().map(Path::of).toList()),
          without(classes, searchPath()),
          charset(),
          failOnWarning,
          typed,
          version);
    } catch (DependencyResolutionRequiredException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  private static List<Path> without(Path unwanted, List<Path> paths) {
    Path normal = unwanted.toAbsolutePath().normalize();
    return paths.stream()
        .filter(path -> !path.toAbsolutePath().normalize().equals(normal))
        .toList();
  }

  private List<Path> searchPath() {
    List<Path> entries = new ArrayList<>();
    for (String text : plaidPath) {
      entries.addAll(PathLists.parse(text, project.getBasedir().toPath()));
    }
    for (Path entry : entries) {
      if (!Files.exists(entry)) {
        getLog().warn(entry + " does not exist\n  correct it, or take it off plaidPath");
      }
    }
    entries.addAll(PathLists.parse(environmentPath, Path.of("").toAbsolutePath()));
    return entries;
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
