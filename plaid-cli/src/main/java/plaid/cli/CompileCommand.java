package plaid.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plaid.compiler.CompileRequest.Goal;
import plaid.compiler.build.FileFaults;
import plaid.compiler.build.Javac;
import plaid.compiler.build.OutputDirectory;
import plaid.compiler.build.OutputJar;
import plaid.compiler.build.Sources;
import plaid.runtime.internal.Version;

/** {@code plaidc}: compiles files and trees of packages. */
public final class CompileCommand {
  private final Terminal terminal;
  private final Javac javac;

  public CompileCommand(Terminal terminal, Javac javac) {
    this.terminal = terminal;
    this.javac = javac;
  }

  public static void main(String[] args) {
    System.exit(new CompileCommand(Terminal.ofProcess(), new Javac()).run(args));
  }

  /** Does what a command line says, and returns the exit status. */
  public int run(String... args) {
    return terminal.guard("plaidc", () -> run(CompileOptions.parse(args)));
  }

  private int run(CompileOptions options) throws UsageException {
    if (options.help) {
      terminal.out().print(CompileOptions.usage());
      return Status.SUCCESS;
    }
    if (options.version) {
      terminal.out().println("plaidc " + Version.text());
      return Status.SUCCESS;
    }
    SearchPaths paths =
        SearchPaths.parse(options.plaidPath, options.classPath, terminal.environment());
    Charset encoding = Arguments.encoding(options.encoding);
    List<String> names = new ArrayList<>(options.sources);
    String entryName = options.main;
    if (entryName != null && !Arguments.isProgramName(entryName) && !isStem(entryName, names)) {
      // Without a name, a program starts at the main of its first file.
      names.add(0, Arguments.script(entryName).toString());
      entryName = null;
    }
    Sources sources;
    try {
      sources =
          names.isEmpty() && entryName != null ? new Sources(List.of(), List.of()) : find(names);
      if (options.javaDirectory != null) {
        sources = sources.withoutGeneratedIn(Arguments.path(options.javaDirectory));
      }
    } catch (IOException e) {
      terminal.report(FileFaults.cannotRead(e));
      return Status.PROGRAM_ERROR;
    }

    if (options.jar != null) {
      // With `-cp 'lib/*'`, the jar that is being replaced would become part of its successor.
      paths = paths.without(Arguments.path(options.jar));
    }
    String directory =
        options.classDirectory != null ? options.classDirectory : options.javaDirectory;
    Path output = directory == null ? null : Arguments.path(directory);
    Build build =
        new Build(
            sources, entryName, paths, encoding, options.warningsAreErrors, output, options.typed);
    if (options.chart != null) {
      return ChartOutput.parse(options.chart, options.root)
          .print(build.request(Goal.CHECK), terminal);
    }
    Optional<Program> program = build.upTo(stage(options), javac, terminal);
    if (program.isEmpty()) {
      return Status.PROGRAM_ERROR;
    }
    try {
      write(program.get(), options, paths);
      return Status.SUCCESS;
    } catch (IOException e) {
      terminal.report(FileFaults.cannotWrite(e));
      return Status.PROGRAM_ERROR;
    }
  }

  /**
   * A script's stem need not be an identifier, as in {@code --main word-count word-count.plaid}.
   */
  private static boolean isStem(String name, List<String> files) {
    return files.stream().anyMatch(file -> new File(file).getName().equals(name + ".plaid"));
  }

  private static Sources find(List<String> names) throws UsageException, IOException {
    if (names.isEmpty()) {
      throw new UsageException("no files to compile");
    }
    Sources sources = Sources.find(Arguments.existingPaths(names));
    if (sources.isEmpty()) {
      throw new UsageException("no .plaid or .java files in " + String.join(", ", names));
    }
    return sources;
  }

  private static Build.Stage stage(CompileOptions options) {
    if (options.main != null) {
      return Build.Stage.BUNDLE;
    } else if (options.classDirectory != null || options.jar != null) {
      return Build.Stage.CLASSES;
    } else if (options.javaDirectory != null) {
      return Build.Stage.JAVA;
    }
    return options.syntaxOnly ? Build.Stage.SYNTAX : Build.Stage.CHECKS;
  }

  private void write(Program program, CompileOptions options, SearchPaths paths)
      throws UsageException, IOException {
    if (options.classDirectory != null) {
      writeDirectory(program, Arguments.path(options.classDirectory), paths);
    } else if (options.javaDirectory != null) {
      writeDirectory(program, Arguments.path(options.javaDirectory), paths);
    } else if (options.jar != null) {
      OutputJar.write(Arguments.path(options.jar), program.files());
    } else if (options.outputCount() == 0) {
      terminal.out().println("No errors. To keep the classes, add -d DIR or --jar FILE.");
    }
  }

  private static void writeDirectory(Program program, Path directory, SearchPaths paths)
      throws IOException {
    OutputDirectory output = new OutputDirectory(directory);
    // What was just compiled may depend on what an earlier compilation left there.
    if (isSearched(directory, paths)) {
      output.add(program.files());
    } else {
      output.replace(program.files());
    }
  }

  private static boolean isSearched(Path directory, SearchPaths paths) throws IOException {
    for (Path entry : paths.all()) {
      if (Files.exists(entry) && Files.exists(directory) && Files.isSameFile(entry, directory)) {
        return true;
      }
    }
    return false;
  }
}
