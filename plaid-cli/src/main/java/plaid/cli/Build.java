package plaid.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.Compilation;
import plaid.compiler.CompileRequest;
import plaid.compiler.CompileRequest.Goal;
import plaid.compiler.Compiler;
import plaid.compiler.build.Javac;
import plaid.compiler.build.OutputDirectory;
import plaid.compiler.build.Sources;
import plaid.compiler.bundle.Bundle;
import plaid.compiler.source.Diagnostic;

/**
 * One trip through the Plaid compiler and javac.
 *
 * @param entryName the package or function to be run, if it was given by name
 * @param output the directory that the result is going to be written to, if any
 */
record Build(
    Sources sources,
    @Nullable String entryName,
    SearchPaths paths,
    Charset encoding,
    boolean warningsAreErrors,
    @Nullable Path output,
    boolean typed) {

  /** A build whose result stays in memory. */
  Build(
      Sources sources,
      @Nullable String entryName,
      SearchPaths paths,
      Charset encoding,
      boolean warningsAreErrors) {
    this(sources, entryName, paths, encoding, warningsAreErrors, null, false);
  }

  /** Where a build stops. */
  enum Stage {
    SYNTAX,
    CHECKS,
    JAVA,
    CLASSES,
    /** Classes that are to be run from memory. */
    RUN,
    /** The same, with a list of the tests. */
    TEST,
    /** Classes, with a main class and all that they need to run. */
    BUNDLE
  }

  /** Reports every diagnostic, and yields nothing if one of them is an error. */
  Optional<Program> upTo(Stage stage, Javac javac, Terminal terminal) {
    List<Path> library = Installation.library();
    if (stage == Stage.RUN
        || stage == Stage.TEST
        || stage == Stage.CLASSES
        || stage == Stage.BUNDLE) {
      javac.warmUp(library);
    }
    Compilation compilation = Compiler.compile(request(goalFor(stage)));
    compilation.diagnostics().forEach(terminal::report);
    if (!compilation.succeeded()) {
      return Optional.empty();
    }

    List<Diagnostic> warnings = new ArrayList<>(compilation.diagnostics());
    SortedMap<String, String> generated = new TreeMap<>(compilation.javaSources());
    if (stage == Stage.BUNDLE) {
      if (compilation.entryPoint().isEmpty()) {
        terminal.report(noMain(sources.plaid().get(0).toString()));
        return Optional.empty();
      }
      generated.putAll(Bundle.mainClass(compilation.entryPoint().get()));
    }

    SortedMap<String, byte[]> files = OutputDirectory.encode(compilation.resources());
    if (stage == Stage.JAVA) {
      files.putAll(OutputDirectory.encode(generated));
    } else {
      Javac.Result result =
          javac.compile(
              new Javac.Job(
                  generated,
                  sources.java(),
                  join(library, paths.all()),
                  encoding,
                  warningsAreErrors,
                  stage == Stage.SYNTAX));
      result.diagnostics().forEach(terminal::report);
      if (result.diagnostics().stream().anyMatch(Diagnostic::isError)) {
        return Optional.empty();
      }
      warnings.addAll(result.diagnostics());
      files.putAll(result.classes());
    }
    List<String> shown = warnings.stream().map(Terminal::render).toList();
    if (stage == Stage.BUNDLE) {
      return compilation
          .entryPoint()
          .flatMap(
              entry ->
                  Bundle.gather(
                      files,
                      entry,
                      library,
                      paths.plaidPath(),
                      paths.classPath(),
                      terminal::report))
          .map(
              bundled ->
                  new Program(
                      bundled, List.of(), compilation.entryPoint(), shown, List.of(), List.of()));
    }
    return Optional.of(
        new Program(
            files,
            compilation.outdated(),
            compilation.entryPoint(),
            shown,
            compilation.probes(),
            compilation.tests()));
  }

  static Diagnostic noMain(String script) {
    return Diagnostic.error(null, script + " has no main method to run")
        .withHint("add `method main() { ... }` at the top level");
  }

  CompileRequest request(Goal goal) {
    return new CompileRequest(
        sources.plaid(),
        sources.java(),
        entryName,
        paths.plaidPath(),
        join(Installation.library(), paths.classPath()),
        encoding,
        warningsAreErrors,
        goal,
        output,
        typed);
  }

  /** Whether a source is something like {@code /dev/stdin}, which can be read only once. */
  boolean readsDevice() {
    for (Path file : sources.plaid()) {
      if (file.startsWith("/dev/stdin") || file.startsWith("/dev/fd")) {
        return true;
      }
    }
    return false;
  }

  /** Everything but the content of files that decides what this build makes. */
  String key() {
    List<String> words = new ArrayList<>();
    words.add(Installation.identity());
    words.add(System.getProperty("user.dir"));
    words.add(String.valueOf(entryName));
    words.add(encoding.name());
    words.add(String.valueOf(warningsAreErrors));
    for (List<Path> group :
        List.of(sources.plaid(), sources.java(), paths.plaidPath(), paths.classPath())) {
      words.add(String.valueOf(group.size()));
      for (Path path : group) {
        words.add(path.toString());
      }
    }
    return String.join("\0", words);
  }

  private Goal goalFor(Stage stage) {
    return switch (stage) {
      case SYNTAX -> Goal.PARSE;
      // The user's Java may refer to generated classes, and only javac can check it.
      case CHECKS -> sources.java().isEmpty() ? Goal.CHECK : Goal.GENERATE;
      case JAVA, CLASSES, BUNDLE -> Goal.GENERATE;
      case RUN -> Goal.RUN;
      case TEST -> Goal.TEST;
    };
  }

  private static List<Path> join(List<Path> first, List<Path> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
