package plaid.cli.repl;

import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import plaid.compiler.build.Javac;
import plaid.compiler.parse.Entries;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.SourceFile;
import plaid.compiler.source.SourceReader;

/** Reads, evaluates and prints, until the input ends. */
public final class Repl {
  private static final String HELP =
      """
      Type a statement, a declaration or an import. `it` is the last value.
        Tab         completes a name, or a member that an object has now
        Ctrl-C      stops what is running, or drops what is being typed
        :list       shows the imports and the names so far
        :load FILE  reads a file, as if it were typed
        :quit       leaves, as Ctrl-D does""";

  private final Settings settings;
  private final Output output;
  private final Session session;
  private int linesRead;

  /**
   * What a session starts with.
   *
   * @param library the jars of the runtime and the standard library
   * @param history the file that keeps what has been typed at a terminal
   * @param reportBug is given a crash of ours, after which the session goes on
   */
  public record Settings(
      String version,
      List<Path> library,
      ClassLoader libraryLoader,
      List<Path> plaidPath,
      List<Path> classPath,
      Charset encoding,
      Optional<Path> history,
      Consumer<Throwable> reportBug) {}

  private Repl(Settings settings, Output output, Session session) {
    this.settings = settings;
    this.output = output;
    this.session = session;
  }

  /**
   * Tells whether all went well. At a terminal, where the user has seen each error, it always has.
   */
  public static boolean run(Settings settings, Javac javac, PrintStream out, PrintStream err)
      throws IOException {
    boolean interactive = isTerminal();
    Output output = new Output(out, err, interactive);
    try (Workshop workshop = new Workshop(settings, javac)) {
      Session session = new Session(workshop, output);
      try (Input input =
          interactive ? new TerminalInput(session, settings.history()) : new PipedInput()) {
        output.note("Plaid " + settings.version() + ". Type :help for help.");
        return new Repl(settings, output, session).loop(input) || interactive;
      }
    }
  }

  /** From Java 22 to 24 there is a console even for a pipe, and only a new method tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }

  static boolean isCommand(String text) {
    return text.strip().matches(":\\p{Alpha}.*");
  }

  private boolean loop(Input input) throws IOException {
    boolean succeeded = true;
    for (String text = input.read();
        text != null && !text.strip().matches(":q(uit)?");
        text = input.read()) {
      try {
        succeeded &=
            isCommand(text)
                ? command(text.strip().split("\\s+", 2))
                : session.evaluate(new SourceFile(Path.of("input"), "\n".repeat(linesRead) + text));
      } catch (RuntimeException e) {
        settings.reportBug().accept(e);
        succeeded = false;
      }
      linesRead += text.split("\n", -1).length;
    }
    if (!output.isChatty()) {
      session.definitions.unfinished().forEach(output::report);
    }
    return succeeded && !session.hasThreadFailed() && session.definitions.unfinished().isEmpty();
  }

  private boolean command(String[] words) throws IOException {
    if (words[0].equals(":help")) {
      output.out().println(HELP);
    } else if (words[0].equals(":list")) {
      session.names.imports().forEach(imported -> output.out().println(imported.span().text()));
      session
          .names
          .all()
          .forEach(
              (name, known) ->
                  output
                      .out()
                      .println(
                          known.entry().kind() == Entries.Kind.STATEMENT
                              ? "val " + name
                              : known.entry().span().text()));
    } else if (words[0].equals(":load") && words.length == 2) {
      return load(words[1]);
    } else {
      output.report(
          Diagnostic.error(
                  null,
                  words[0].equals(":load") ? ":load needs a file" : "unknown command " + words[0])
              .withHint(":help lists the commands"));
      return false;
    }
    return true;
  }

  private boolean load(String name) throws IOException {
    Optional<SourceFile> file;
    try {
      file = SourceReader.read(Path.of(name), settings.encoding(), output::report);
    } catch (InvalidPathException e) {
      output.report(
          Diagnostic.error(null, "cannot use " + name + " as a file name: " + e.getReason()));
      return false;
    }
    return file.isPresent() && session.evaluate(file.get());
  }
}
