package plaid.runtime.internal.library;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Text files in UTF-8, for {@code plaid.io}. Each error names the file and says what is wrong. */
public final class TextFiles {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private TextFiles() {}

  /** The lines of an open file. */
  public static final class Lines implements Closeable {
    private final String path;
    private final BufferedReader in;
    private boolean started;

    private Lines(String path) throws IOException {
      this.path = path;
      this.in =
          new BufferedReader(
              new InputStreamReader(
                  new FileInputStream(path), StandardCharsets.UTF_8.newDecoder()));
    }

    /** The next line, without its terminator; null at the end. */
    public @Nullable String nextLine() throws IOException {
      try {
        String line = in.readLine();
        boolean isFirst = !started;
        started = true;
        return isFirst && line != null ? withoutMark(line) : line;
      } catch (CharacterCodingException e) {
        throw notText(path);
      }
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }

  public static Lines reader(String path) throws IOException {
    return new Lines(path);
  }

  public static Writer writer(String path, boolean appends) throws IOException {
    return new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(path, appends), StandardCharsets.UTF_8));
  }

  public static String text(String path) throws IOException {
    try (InputStream in = new FileInputStream(path)) {
      return withoutMark(
          StandardCharsets.UTF_8
              .newDecoder()
              .decode(ByteBuffer.wrap(in.readAllBytes()))
              .toString());
    } catch (CharacterCodingException e) {
      throw notText(path);
    }
  }

  private static String withoutMark(String text) {
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  private static IOException notText(String path) {
    return new IOException(
        path + " is not text in UTF-8\nread it with java.nio.file.Files, which takes an encoding");
  }
}
