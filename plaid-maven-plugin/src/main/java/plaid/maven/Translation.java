package plaid.maven;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;
import plaid.compiler.Compilation;
import plaid.compiler.CompileRequest;
import plaid.compiler.Compiler;
import plaid.compiler.build.FileFaults;
import plaid.compiler.build.Sources;
import plaid.compiler.chart.Chart;
import plaid.compiler.chart.Charts;
import plaid.compiler.source.CompilerBug;
import plaid.compiler.source.Diagnostic;
import plaid.runtime.LinkException;

/**
 * Turns one directory of Plaid into generated Java, and the files that go beside its classes.
 *
 * <p>Every build translates everything, and {@link Output} writes what came out differently. So no
 * record of inputs can miss a new compiler, option, dependency or PLAIDPATH.
 */
record Translation(
    Path sourceDirectory,
    List<Path> javaRoots,
    List<Path> classPath,
    List<Path> plaidPath,
    Charset encoding,
    boolean warningsAreErrors,
    boolean typed,
    String version) {
  private static final String FAILED = "Plaid compilation failed";

  void run(CompileRequest.Goal goal, Output output, Log log)
      throws MojoExecutionException, MojoFailureException {
    Map<String, String> java = Map.of();
    SortedMap<String, byte[]> besideClasses = new TreeMap<>();
    try {
      List<Path> files = sourcesUnder(List.of(sourceDirectory)).plaid();
      if (files.isEmpty()) {
        log.info("No Plaid sources in " + sourceDirectory);
      } else {
        log.info(
            "Compiling " + files.size() + (files.size() == 1 ? " Plaid file" : " Plaid files"));
        CompileRequest request = request(files, sourcesUnder(javaRoots).java(), goal);
        Compilation compilation = guard(() -> Compiler.compile(request));
        Reports.check(compilation.diagnostics(), FAILED, log);
        java = compilation.javaSources();
        besideClasses = PathCode.withResources(compilation, javaRoots, classPath, plaidPath);
      }
    } catch (IOException e) {
      throw new MojoExecutionException(Reports.format(FileFaults.cannotRead(e)), e);
    } catch (LinkException e) {
      throw new MojoFailureException(FAILED + "\n" + Reports.format(Diagnostic.from(null, e)), e);
    }
    try {
      output.replace(java, besideClasses);
    } catch (IOException e) {
      throw new MojoExecutionException(Reports.format(FileFaults.cannotWrite(e)), e);
    }
  }

  /** The chart of one state, or without a root the chart of each package. */
  List<Chart> charts(@Nullable String root, Log log)
      throws MojoExecutionException, MojoFailureException {
    CompileRequest request;
    try {
      List<Path> files = sourcesUnder(List.of(sourceDirectory)).plaid();
      request = request(files, sourcesUnder(javaRoots).java(), CompileRequest.Goal.CHECK);
    } catch (IOException e) {
      throw new MojoExecutionException(Reports.format(FileFaults.cannotRead(e)), e);
    }
    if (request.files().isEmpty()) {
      return List.of();
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    Optional<Charts> charts = guard(() -> Compiler.charts(request, diagnostics::add));
    Optional<List<Chart>> drawn =
        root == null
            ? charts.map(Charts::ofEachPackage)
            : charts.flatMap(all -> all.ofRoot(root, diagnostics::add)).map(List::of);
    Reports.check(diagnostics, "No chart was drawn", log);
    return drawn.orElseThrow();
  }

  private static Sources sourcesUnder(List<Path> roots) throws IOException {
    return Sources.find(roots.stream().filter(Files::exists).toList());
  }

  /** Runs the compiler, and says of a crash whose fault it is. */
  private <T> T guard(Supplier<T> work) throws MojoExecutionException {
    try {
      return work.get();
    } catch (RuntimeException e) {
      throw new MojoExecutionException(
          "internal error in Plaid "
              + version
              + (e instanceof CompilerBug ? "\n  " + e.getMessage() : "")
              + "\n  this is our bug, not yours; please report it with the output of mvn -e",
          e);
    }
  }

  private CompileRequest request(List<Path> files, List<Path> javaFiles, CompileRequest.Goal goal) {
    // The class path comes first, as it is what will be there when the program runs. That also
    // keeps test code from compiling a second copy of a package that the main code has taken.
    List<Path> searched = Stream.concat(classPath.stream(), plaidPath.stream()).toList();
    return new CompileRequest(
        files,
        javaFiles,
        null,
        searched,
        classPath,
        encoding,
        warningsAreErrors,
        goal,
        null,
        typed);
  }
}
