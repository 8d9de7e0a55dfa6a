package plaid.cli;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plaid.compiler.Compilation.EntryPoint;
import plaid.compiler.build.Javac;
import plaid.compiler.build.ProgramLoader;
import plaid.compiler.build.Sources;
import plaid.runtime.LinkException;
import plaid.runtime.internal.Launcher;
import plaid.runtime.internal.Version;

/** {@code plaid}: compiles a program, unless it is in the cache, and runs it. */
public final class RunCommand {
  private static final String HELP =
      """
      Usage: plaid [OPTION]... (FILE.plaid | PACKAGE | PACKAGE.FUNCTION) [ARG]...
             plaid [OPTION]... --test [FILE | DIR]...
             plaid [OPTION]...
      Runs a Plaid program, and gives it every ARG; or runs the tests in files
      named ...Test.plaid; or, with neither, starts the REPL.

            --plaidpath PATH   Directories and jars of Plaid packages, as source or
                                 compiled. Default: $PLAIDPATH, or else '.'.
            -cp PATH           Directories and jars of Java classes.
            --encoding NAME    The encoding of source files. Default: UTF-8.
        -h, --help             Show this text.
            --version          Show the version.
      """;

  private final Terminal terminal;
  private final Javac javac;

  public RunCommand(Terminal terminal, Javac javac) {
    this.terminal = terminal;
    this.javac = javac;
  }

  public static void main(String[] args) {
    int status = new RunCommand(Terminal.ofProcess(), new Javac()).run(args);
    // After a success, the JVM waits for the threads that the program started.
    if (status != Status.SUCCESS) {
      System.exit(status);
    }
  }

  /** Does what a command line says, and returns the exit status. */
  public int run(String... args) {
    return terminal.guard(
        "plaid", () -> run(RunOptions.parse(List.of(args), terminal.environment())));
  }

  private int run(RunOptions options) throws UsageException {
    if (options instanceof RunOptions.Run run) {
      return compile(plan(run)).map(program -> launch(program, run)).orElse(Status.PROGRAM_ERROR);
    } else if (options instanceof RunOptions.Test tests) {
      return TestRun.run(tests, javac, terminal);
    } else if (options instanceof RunOptions.Interact session) {
      return ReplRun.run(session, javac, terminal);
    } else if (options instanceof RunOptions.Version) {
      terminal.out().println("plaid " + Version.text());
    } else {
      terminal.out().print(HELP);
    }
    return Status.SUCCESS;
  }

  private static Build plan(RunOptions.Run run) throws UsageException {
    String program = run.program();
    if (Arguments.isProgramName(program)) {
      return new Build(
          new Sources(List.of(), List.of()), program, run.paths(), run.encoding(), false);
    }
    Sources sources = new Sources(List.of(Arguments.script(program)), List.of());
    return new Build(sources, null, run.paths(), run.encoding(), false);
  }

  /** Takes the program from the cache if it can. Either way, its warnings are shown. */
  private Optional<Program> compile(Build build) {
    Optional<ScriptCache> cache = ScriptCache.of(terminal.environment());
    if (cache.isEmpty() || build.readsDevice()) {
      return build.upTo(Build.Stage.RUN, javac, terminal);
    }
    String key = build.key();
    Optional<Program> program = cache.get().find(key);
    if (program.isPresent()) {
      for (String warning : program.get().warnings()) {
        terminal.err().println(warning);
      }
      return program;
    }
    program = build.upTo(Build.Stage.RUN, javac, terminal);
    program.ifPresent(built -> cache.get().store(key, built));
    return program;
  }

  private int launch(Program program, RunOptions.Run run) {
    if (program.entryPoint().isEmpty()) {
      terminal.report(Build.noMain(run.program()));
      return Status.PROGRAM_ERROR;
    }
    EntryPoint entry = program.entryPoint().get();
    return Launcher.run(
        loader(program, run.paths(), run.encoding()),
        entry.fileClass(),
        entry.function(),
        run.arguments().toArray(String[]::new));
  }

  /** It is never closed: the program's threads may outlive its main function. */
  ClassLoader loader(Program program, SearchPaths paths, Charset encoding) {
    return new ProgramLoader(
        program.files(),
        program.outdated(),
        paths.all(),
        Installation.libraryLoader(),
        name -> compilePackage(name, paths, encoding));
  }

  /** Compiles a package that the running program asks for by a name that it has computed. */
  private Map<String, byte[]> compilePackage(String name, SearchPaths paths, Charset encoding) {
    if (!Arguments.isProgramName(name)) {
      return Map.of();
    }
    Sources none = new Sources(List.of(), List.of());
    return compile(new Build(none, name + ".*", paths, encoding, false))
        .orElseThrow(() -> new LinkException("cannot load package " + name + ", which has errors"))
        .files();
  }
}
