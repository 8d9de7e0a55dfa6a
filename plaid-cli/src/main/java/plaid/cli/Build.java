package plaid.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.Compilation;
import plaid.compiler.CompileRequest;
import plaid.compiler.CompileRequest.Goal;
import plaid.compiler.Compiler;
import plaid.compiler.build.Javac;
import plaid.compiler.build.OutputDirectory;
import plaid.compiler.build.Sources;
import plaid.compiler.source.Diagnostic;

/**
 * One trip through the Plaid compiler and javac.
 *
 * @param entryName the package or function to be run, if it was given by name
 */
record Build(
    Sources sources,
    @Nullable String entryName,
    SearchPaths paths,
    Charset encoding,
    boolean warningsAreErrors) {

  /** Where a build stops. */
  enum Stage {
    SYNTAX,
    CHECKS,
    JAVA,
    CLASSES
  }

  /** Reports every diagnostic, and yields nothing if one of them is an error. */
  Optional<Program> upTo(Stage stage, Javac javac, Terminal terminal) {
    List<Path> library = Installation.library();
    Compilation compilation =
        Compiler.compile(
            new CompileRequest(
                sources.plaid(),
                sources.java(),
                entryName,
                paths.plaidPath(),
                join(library, paths.classPath()),
                encoding,
                warningsAreErrors,
                goalFor(stage)));
    compilation.diagnostics().forEach(terminal::report);
    if (!compilation.succeeded()) {
      return Optional.empty();
    }

    SortedMap<String, byte[]> files = OutputDirectory.encode(compilation.resources());
    if (stage == Stage.JAVA) {
      files.putAll(OutputDirectory.encode(compilation.javaSources()));
    } else {
      Javac.Result result =
          javac.compile(
              new Javac.Job(
                  compilation.javaSources(),
                  sources.java(),
                  join(library, paths.all()),
                  encoding,
                  warningsAreErrors,
                  stage == Stage.SYNTAX));
      result.diagnostics().forEach(terminal::report);
      if (result.diagnostics().stream().anyMatch(Diagnostic::isError)) {
        return Optional.empty();
      }
      files.putAll(result.classes());
    }
    return Optional.of(new Program(files, compilation.entryPoint()));
  }

  private Goal goalFor(Stage stage) {
    return switch (stage) {
      case SYNTAX -> Goal.PARSE;
      // The user's Java may refer to generated classes, and only javac can check it.
      case CHECKS -> sources.java().isEmpty() ? Goal.CHECK : Goal.GENERATE;
      case JAVA, CLASSES -> Goal.GENERATE;
    };
  }

  private static List<Path> join(List<Path> first, List<Path> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
