package plaid.cli.repl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import plaid.compiler.parse.Entries;
import plaid.runtime.internal.library.StandardInput;

/** Standard input that is no terminal. What follows an input is left for the program to read. */
final class PipedInput implements Input {
  private static final int LOOK_AHEAD = 4096;

  @Override
  public @Nullable String read() throws IOException {
    String first = StandardInput.readLine();
    if (first == null) {
      return null;
    }
    StringBuilder text = new StringBuilder(first.replace("\uFEFF", ""));
    while (!Repl.isCommand(first)
        && (Entries.isIncomplete(text.toString()) || isContinued(text.toString().strip()))) {
      String line = StandardInput.readLine();
      if (line == null) {
        break;
      }
      text.append('\n').append(line);
    }
    return text.toString();
  }

  /** Whether the next line starts with the likes of {@code else}, if it has arrived already. */
  private static boolean isContinued(String text) throws IOException {
    InputStream in = System.in;
    if (text.isEmpty() || text.endsWith(";") || !in.markSupported()) {
      return false;
    }
    in.mark(LOOK_AHEAD);
    byte[] ahead = in.readNBytes(Math.min(in.available(), LOOK_AHEAD));
    in.reset();
    String next = new String(ahead, StandardCharsets.UTF_8).lines().findFirst().orElse("");
    return !Repl.isCommand(next) && Entries.continues(next);
  }

  @Override
  public void close() {}
}
