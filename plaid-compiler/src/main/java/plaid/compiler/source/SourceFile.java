package plaid.compiler.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The decoded text of one file. Two files are the same only if they are one object. */
public final class SourceFile {
  private final Path path;
  private final String text;
  private final int[] lineStarts;

  public SourceFile(Path path, String text) {
    this.path = path;
    this.text = text;
    this.lineStarts =
        IntStream.rangeClosed(0, text.length()).filter(i -> startsLine(text, i)).toArray();
  }

  private static boolean startsLine(String text, int offset) {
    if (offset == 0) {
      return true;
    }
    char before = text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }

  /** The path as the user gave it. */
  public Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  /** The last part of the path. */
  public String fileName() {
    String name = String.valueOf(path.getFileName());
    // In an ASCII locale Java cannot decode the name, but a URI keeps its bytes and reads them as
    // UTF-8.
    String decoded = name.indexOf('\uFFFD') < 0 ? null : path.toUri().getPath();
    return decoded == null ? name : decoded.substring(decoded.lastIndexOf('/') + 1);
  }

  /** The file name without its extension. */
  public String stem() {
    int dot = fileName().lastIndexOf('.');
    return dot > 0 ? fileName().substring(0, dot) : fileName();
  }

  /** The line that holds an offset, from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of an offset in code points, from 1. */
  public int column(int offset) {
    return text.codePointCount(lineStarts[line(offset) - 1], offset) + 1;
  }

  /** The text of a line, without its terminator. */
  public String lineText(int line) {
    int end = line < lineStarts.length ? lineStarts[line] : text.length();
    return text.substring(lineStarts[line - 1], end).lines().findFirst().orElse("");
  }
}
