package plaid.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.jspecify.annotations.Nullable;
import plaid.compiler.build.FileFaults;
import plaid.compiler.build.OutputDirectory;
import plaid.compiler.chart.Chart;
import plaid.compiler.chart.ChartFormat;
import plaid.compiler.chart.ChartWriter;

/** Draws a statechart of each of the project's packages, or of one state. */
@Mojo(
    name = "chart",
    defaultPhase = LifecyclePhase.PREPARE_PACKAGE,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class ChartMojo extends TranslatingMojo {
  /** The directory of the Plaid sources. */
  @Parameter(defaultValue = "${project.basedir}/src/main/plaid", required = true)
  File sourceDirectory;

  /** The language of the charts: mermaid, dot or svg. */
  @Parameter(property = "plaid.chart.format", defaultValue = "svg")
  String format;

  /** The one state to draw, by its simple or qualified name. */
  @Parameter(property = "plaid.chart.root")
  @Nullable String root;

  /** Where the charts go. */
  @Parameter(
      property = "plaid.chart.directory",
      defaultValue = "${project.build.directory}/plaid-charts")
  File chartDirectory;

  @Parameter(defaultValue = "${repositorySystemSession}", readonly = true, required = true)
  RepositorySystemSession session;

  @Inject RepositorySystem repositories;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    ChartFormat chosen =
        ChartFormat.named(format)
            .orElseThrow(
                () ->
                    new MojoFailureException(
                        "unknown chart format " + format + "\n  choose " + ChartFormat.CHOICES));
    Path classes = Path.of(project.getBuild().getOutputDirectory());
    Path generated = Path.of(project.getBuild().getDirectory(), CompileMojo.GENERATED);
    List<Chart> charts =
        translation(sourceDirectory, project.getCompileSourceRoots(), generated, classes)
            .charts(root, getLog());
    if (charts.isEmpty()) {
      getLog().info("No states to draw in " + sourceDirectory);
      return;
    }
    try (ChartLoader loader =
        ChartLoader.resolve(
            version, repositories, session, project.getRemotePluginRepositories())) {
      ChartWriter writer = ChartWriter.in(loader).orElseThrow();
      Map<String, String> files = new TreeMap<>();
      for (Chart chart : charts) {
        files.put(chart.title() + "." + chosen.extension(), writer.write(chart, chosen));
      }
      // Other executions may have put other roots or formats in the same directory.
      Path ledger =
          Path.of(project.getBuild().getDirectory(), "maven-status/plaid-maven-plugin/charts");
      new OutputDirectory(chartDirectory.toPath(), ledger).add(OutputDirectory.encode(files));
      files.keySet().forEach(name -> getLog().info("Drew " + new File(chartDirectory, name)));
    } catch (IOException e) {
      throw new MojoExecutionException(Reports.format(FileFaults.cannotWrite(e)), e);
    }
    ide.refresh(chartDirectory);
  }

  @Override
  List<String> classPath() throws DependencyResolutionRequiredException {
    return project.getCompileClasspathElements();
  }
}
