package plaid.compiler.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import plaid.compiler.disk.Disk;

/** Turns bytes into source text, and refuses bytes that it would have to guess at. */
public final class SourceReader {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private SourceReader() {}

  /** Reads and decodes a file. The result is empty after an error, which has been reported. */
  public static Optional<SourceFile> read(
      Path path, Charset encoding, Consumer<Diagnostic> report) {
    return read(new Disk(), path, encoding, report);
  }

  /** The same, through a disk that is to remember it. */
  public static Optional<SourceFile> read(
      Disk disk, Path path, Charset encoding, Consumer<Diagnostic> report) {
    byte[] bytes;
    try {
      bytes = disk.read(path);
    } catch (IOException e) {
      report.accept(unreadable(path, e));
      return Optional.empty();
    }
    return decode(path, bytes, encoding, report);
  }

  /**
   * Decodes the bytes of a file. The result is empty after an error, which has been reported.
   *
   * @param encoding applies unless the bytes start with a byte-order mark or are plainly UTF-16
   */
  public static Optional<SourceFile> decode(
      Path path, byte[] bytes, Charset encoding, Consumer<Diagnostic> report) {
    Charset charset = evidentCharset(bytes).orElse(encoding);
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      String text = charset.newDecoder().decode(input).toString();
      return Optional.of(new SourceFile(path, withoutMark(text)));
    } catch (CharacterCodingException e) {
      report.accept(undecodable(path, bytes, input.position(), charset));
      return Optional.empty();
    }
  }

  private static Optional<Charset> evidentCharset(byte[] bytes) {
    int first = byteAt(bytes, 0);
    int second = byteAt(bytes, 1);
    int third = byteAt(bytes, 2);
    if (first == 0xEF && second == 0xBB && third == 0xBF) {
      return Optional.of(UTF_8);
    }
    if (third == 0 && byteAt(bytes, 3) == 0) {
      return Optional.empty(); // UTF-32, which starts like UTF-16, is left to the given encoding.
    }
    // A program starts with an ASCII character, which only UTF-16 pairs with a zero byte.
    if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
      return Optional.of(UTF_16LE);
    }
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  private static int byteAt(byte[] bytes, int index) {
    return index < bytes.length ? Byte.toUnsignedInt(bytes[index]) : -1;
  }

  private static String withoutMark(String text) {
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  private static Diagnostic undecodable(Path path, byte[] bytes, int bad, Charset charset) {
    SourceFile approximation = new SourceFile(path, withoutMark(new String(bytes, charset)));
    int offset = withoutMark(new String(bytes, 0, bad, charset)).length();
    Span span = new Span(approximation, offset, offset);
    String message =
        String.format(
            "line %s is not valid %s: it holds the byte 0x%02X",
            span.line(), charset.name(), byteAt(bytes, bad));
    return Diagnostic.error(span, message)
        .withHint(
            "save the file as UTF-8, or name its encoding, as in --encoding windows-1252 (under Maven, project.build.sourceEncoding)");
  }

  /** The error for a source file that could not be read. */
  public static Diagnostic unreadable(Path path, IOException cause) {
    return Diagnostic.error(null, "cannot read " + path + ": " + reason(path, cause));
  }

  private static String reason(Path path, IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (Files.isDirectory(path)) {
      return "it is a directory";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, "the system gave no reason");
  }
}
