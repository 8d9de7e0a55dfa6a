package plaid.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import plaid.compiler.TestFile;
import plaid.compiler.build.FileFaults;
import plaid.compiler.build.Javac;
import plaid.compiler.build.Sources;
import plaid.compiler.source.Diagnostic;
import plaid.runtime.internal.Tests;

/** {@code plaid --test}: compiles files of tests together, and runs each test. */
final class TestRun {
  private static final Path MAVEN_TESTS = Path.of("src", "test", "plaid");

  private TestRun() {}

  static int run(RunOptions.Test options, Javac javac, Terminal terminal) throws UsageException {
    List<Path> files;
    try {
      files = find(options.roots());
    } catch (IOException e) {
      terminal.report(FileFaults.cannotRead(e));
      return Status.PROGRAM_ERROR;
    }
    SearchPaths paths = withMainSources(options.paths(), files);
    Optional<Program> program =
        new Build(new Sources(files, List.of()), null, paths, options.encoding(), false)
            .upTo(Build.Stage.TEST, javac, terminal);
    if (program.isEmpty()) {
      return Status.PROGRAM_ERROR;
    } else if (program.get().tests().isEmpty()) {
      terminal.report(
          Diagnostic.error(null, "found no tests in " + String.join(", ", options.roots()))
              .withHint(
                  "a test is a top-level method named test..., in a file named ...Test.plaid"));
      return Status.PROGRAM_ERROR;
    }
    ClassLoader loader =
        new RunCommand(terminal, javac).loader(program.get(), paths, options.encoding());
    return run(program.get().tests(), loader, terminal.out());
  }

  private static List<Path> find(List<String> roots) throws UsageException, IOException {
    return Sources.find(Arguments.existingPaths(roots)).plaid().stream()
        .filter(TestFile::isNamedSo)
        .map(Path::normalize)
        .toList();
  }

  /** Tests in a Maven project see its main Plaid sources. */
  private static SearchPaths withMainSources(SearchPaths paths, List<Path> files) {
    Set<Path> entries = new LinkedHashSet<>(paths.plaidPath());
    for (Path file : files) {
      for (Path above = file.toAbsolutePath(); above != null; above = above.getParent()) {
        if (above.endsWith(MAVEN_TESTS)) {
          entries.add(
              Path.of("")
                  .toAbsolutePath()
                  .relativize(above.resolve("../../main/plaid").normalize()));
        }
      }
    }
    return new SearchPaths(List.copyOf(entries), paths.classPath());
  }

  private static int run(List<TestFile> files, ClassLoader loader, PrintStream out) {
    int passed = 0;
    int failed = 0;
    for (TestFile file : files) {
      for (TestFile.Test test : file.tests()) {
        Optional<Throwable> failure = runToItsEnd(test, loader);
        if (failure.isEmpty()) {
          passed++;
        } else {
          failed++;
          int line = Tests.lineOf(failure.get(), file.name() + ".plaid");
          out.println(
              file.path()
                  + ":"
                  + (line == 0 ? test.line() : line)
                  + ": "
                  + test.name()
                  + " failed: "
                  + String.join(System.lineSeparator() + "  ", Tests.describe(failure.get())));
        }
      }
    }
    int total = passed + failed;
    out.println(
        total + (total == 1 ? " test: " : " tests: ") + passed + " passed, " + failed + " failed");
    return failed == 0 ? Status.SUCCESS : Status.PROGRAM_ERROR;
  }

  /** A test that ends the process must not pass for a run in which all went well. */
  private static Optional<Throwable> runToItsEnd(TestFile.Test test, ClassLoader loader) {
    Thread onExit =
        new Thread(
            () -> {
              System.out.println(
                  "the process was ended during " + test.name() + ", so later tests did not run");
              Runtime.getRuntime().halt(Status.PROGRAM_ERROR);
            });
    Runtime.getRuntime().addShutdownHook(onExit);
    try {
      return Tests.run(loader, test.fileClass(), test.name());
    } finally {
      Runtime.getRuntime().removeShutdownHook(onExit);
    }
  }
}
