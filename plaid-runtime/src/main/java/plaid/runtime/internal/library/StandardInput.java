package plaid.runtime.internal.library;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Lines of standard input. It reads no further than the line, so Java code can read the rest. */
public final class StandardInput {
  private StandardInput() {}

  /** The next line, as UTF-8 and without its terminator; null at the end. */
  public static @Nullable String readLine() throws IOException {
    System.out.flush();
    InputStream in = System.in;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int next = in.read();
    if (next < 0) {
      return null;
    }
    for (; next >= 0 && next != '\n'; next = in.read()) {
      bytes.write(next);
    }
    String line = bytes.toString(StandardCharsets.UTF_8);
    return line.endsWith("\r") ? line.substring(0, line.length() - 1) : line;
  }
}
