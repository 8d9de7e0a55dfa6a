package plaid.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import plaid.compiler.Compilation;
import plaid.compiler.CompileRequest;
import plaid.compiler.Compiler;
import plaid.compiler.load.SearchPath;
import plaid.compiler.source.Diagnostic;
import plaid.runtime.LinkException;
import plaid.runtime.internal.description.PackageDescription;

/** Compiles the project, and runs one of its Plaid functions in a new JVM. */
@Mojo(name = "run", requiresDependencyResolution = ResolutionScope.RUNTIME, threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_CLASSES)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class RunMojo extends AbstractMojo {
  /** Maven's own splitter drops an empty argument. */
  private static final Pattern WORD = Pattern.compile("(?:[^\\s'\"]++|'[^']*+'|\"[^\"]*+\")++");

  /**
   * The package whose main is run, or a package.function. The default is the one package of the
   * project that has a public main.
   */
  @Parameter(property = "plaid.main")
  @Nullable String main;

  /** The program's arguments, separated by spaces. Quote one that holds a space. */
  @Parameter(property = "plaid.args")
  @Nullable String args;

  /** Options for the program's JVM, written like args. */
  @Parameter(property = "plaid.jvmArgs")
  @Nullable String jvmArgs;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${reactorProjects}", readonly = true, required = true)
  List<MavenProject> modules;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    try {
      List<String> programs = programsOf(project);
      if (programs.isEmpty() && isLeftToAnotherModule()) {
        getLog().info("Nothing to run in this module");
      } else {
        run(main != null ? main : sole(programs));
      }
    } catch (IOException | DependencyResolutionRequiredException e) {
      throw new MojoExecutionException("cannot start the program: " + e.getMessage(), e);
    } catch (LinkException e) {
      throw new MojoFailureException(Reports.format(Diagnostic.from(null, e)), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("the program was interrupted", e);
    }
  }

  /** The packages of a module that may be what the user wants to run. */
  private List<String> programsOf(MavenProject module) throws IOException {
    List<Path> classes = List.of(Path.of(module.getBuild().getOutputDirectory()));
    try (SearchPath path = new SearchPath(List.of(), classes, fault -> {})) {
      return CompiledCode.packagesIn(path.roots().get(0)).stream()
          .filter(this::isWanted)
          .map(PackageDescription::name)
          .toList();
    }
  }

  private boolean isWanted(PackageDescription candidate) {
    String prefix = candidate.name().isEmpty() ? "" : candidate.name() + ".";
    return candidate.exports().stream()
        .anyMatch(
            export ->
                (prefix + export.name()).equals(main)
                    || (export.name().equals("main")
                        && (main == null || main.equals(candidate.name()))));
  }

  /** Maven runs the goal in every module. The last one speaks up if none had the program. */
  private boolean isLeftToAnotherModule() throws IOException {
    if (!project.equals(modules.get(modules.size() - 1))) {
      return true;
    }
    for (MavenProject module : modules) {
      if (!programsOf(module).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static String sole(List<String> packages) throws MojoFailureException {
    if (packages.isEmpty()) {
      throw new MojoFailureException(
          "no Plaid package of this project has a public main\n"
              + "  declare method main() in a main.plaid or package.plaid, or name a function"
              + " with -Dplaid.main=PACKAGE.FUNCTION");
    } else if (packages.size() > 1) {
      throw new MojoFailureException(
          "several packages have a main: "
              + String.join(", ", packages)
              + "\n  choose one with -Dplaid.main=PACKAGE");
    }
    return packages.get(0).isEmpty() ? "main" : packages.get(0);
  }

  private void run(String name)
      throws MojoFailureException,
          DependencyResolutionRequiredException,
          IOException,
          InterruptedException {
    List<String> classPath = project.getRuntimeClasspathElements();
    Compilation search =
        Compiler.compile(
            new CompileRequest(
                List.of(),
                List.of(),
                name,
                List.of(),
                classPath.stream().map(Path::of).toList(),
                UTF_8,
                false,
                CompileRequest.Goal.GENERATE));
    Reports.check(
        search.diagnostics().stream().map(RunMojo::inMavensTerms).toList(),
        "cannot run " + name,
        getLog());
    Fork fork =
        new Fork(
            words("jvmArgs", jvmArgs),
            classPath,
            search.entryPoint().orElseThrow(),
            words("args", args));
    int status = fork.run(project.getBasedir());
    if (status != 0) {
      throw new MojoFailureException(name + " ended with exit status " + status);
    }
  }

  /** The compiler's advice on a missing package is for the command line. */
  private static Diagnostic inMavensTerms(Diagnostic found) {
    return found.hints().stream().anyMatch(hint -> hint.contains("--plaidpath"))
        ? Diagnostic.error(null, found.message())
            .withHint("set plaid.main to a package of the project or of its dependencies")
        : found;
  }

  private static List<String> words(String parameter, @Nullable String text)
      throws MojoFailureException {
    String line = text == null ? "" : text;
    if (!WORD.matcher(line).replaceAll("").isBlank()) {
      throw new MojoFailureException(
          "a quotation in "
              + parameter
              + " is never closed: "
              + text
              + "\n  add the closing quote");
    }
    return WORD.matcher(line)
        .results()
        .map(word -> word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
        .toList();
  }
}
