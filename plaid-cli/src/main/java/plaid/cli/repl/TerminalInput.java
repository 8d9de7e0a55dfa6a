package plaid.cli.repl;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import plaid.compiler.parse.Entries;

/** A terminal, with editing, history and completion. */
final class TerminalInput implements Input {
  /** JLine would log a stack trace where it merely cannot save the history. */
  private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

  private final Terminal terminal;
  private final LineReader reader;

  TerminalInput(Session session, Optional<Path> history) throws IOException {
    JLINE_LOG.setLevel(Level.OFF);
    terminal =
        TerminalBuilder.builder().system(true).dumb(true).encoding(StandardCharsets.UTF_8).build();
    terminal.handle(Terminal.Signal.INT, signal -> session.runner.interrupt());
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(TerminalInput::parse)
            .completer((unused, line, candidates) -> complete(session, line, candidates))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, true)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "   ... ");
    history.ifPresent(file -> builder.variable(LineReader.HISTORY_FILE, file));
    reader = builder.build();
  }

  private static ParsedLine parse(String text, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE
        && !Repl.isCommand(text)
        && Entries.isIncomplete(text)) {
      throw new EOFError(-1, -1, "incomplete");
    }
    return new Line(text, cursor, text.substring(Completions.startOfPath(text, cursor), cursor));
  }

  private static void complete(Session session, ParsedLine line, List<Candidate> candidates) {
    String owner = line.word().substring(0, line.word().lastIndexOf('.') + 1);
    for (String name : Completions.after(line.word(), session)) {
      candidates.add(
          new Candidate(
              owner + name, name.endsWith("(") ? name + ")" : name, null, null, null, null, false));
    }
  }

  @Override
  public @Nullable String read() {
    try {
      return reader.readLine("plaid> ");
    } catch (UserInterruptException e) {
      // What was being typed can be had back with the up arrow.
      if (!e.getPartialLine().isBlank()) {
        reader.getHistory().add(e.getPartialLine());
      }
      return "";
    } catch (EndOfFileException e) {
      return null;
    }
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }

  /** The text, with the path before the cursor as its one word. Nothing in it is quoted. */
  private record Line(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
