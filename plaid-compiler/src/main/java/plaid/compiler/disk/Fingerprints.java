package plaid.compiler.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Short texts that change when something does.
 *
 * <p>A hash is the length and two CRCs of different polynomials, 64 bits together. That guards
 * against accidents, which is all it has to: whoever can edit a program can make it do anything.
 * Starting the JDK's SHA-256 would take longer than a short script runs.
 */
public final class Fingerprints {
  static final String UNREADABLE = "unreadable";

  /** No file system's clock ticks more slowly. */
  private static final long TICK_MILLIS = 2_000;

  private final CRC32 first = new CRC32();
  private final CRC32C second = new CRC32C();
  private long length;

  private Fingerprints() {}

  public static String hash(String text) {
    return hash(text.getBytes(UTF_8));
  }

  public static String hash(byte[] bytes) {
    Fingerprints sum = new Fingerprints();
    sum.add(bytes, bytes.length);
    return sum.text();
  }

  /** Only a regular file is read, since reading a pipe would take its content away. */
  static String hash(File file) {
    if (!file.isFile()) {
      return UNREADABLE;
    }
    Fingerprints sum = new Fingerprints();
    byte[] buffer = new byte[8192];
    try (InputStream in = new FileInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        sum.add(buffer, count);
      }
      return sum.text();
    } catch (IOException e) {
      return UNREADABLE;
    }
  }

  /**
   * A file's size and times. One is the time of its last change of any kind, where the system keeps
   * that, since copying and unpacking set the time of modification back.
   */
  public static String stamp(Path file) {
    try {
      Map<String, Object> attributes = attributes(file);
      StringBuilder stamp = new StringBuilder().append(attributes.get("size"));
      for (String name : new String[] {"lastModifiedTime", "ctime", "creationTime"}) {
        if (attributes.get(name) instanceof FileTime time) {
          stamp.append(' ').append(time.toMillis());
        }
      }
      return stamp.append(' ').append(attributes.get("fileKey")).toString();
    } catch (IOException e) {
      return UNREADABLE;
    }
  }

  /** Whether the file has been left alone for so long that a change must alter its stamp. */
  static boolean isSettled(Path file) {
    try {
      return attributes(file).get("ctime") instanceof FileTime changed
          && System.currentTimeMillis() - changed.toMillis() > TICK_MILLIS;
    } catch (IOException e) {
      return false;
    }
  }

  private static Map<String, Object> attributes(Path file) throws IOException {
    return Files.readAttributes(
        file,
        File.separatorChar == '/'
            ? "unix:size,lastModifiedTime,ctime,fileKey"
            : "size,lastModifiedTime,creationTime,fileKey");
  }

  private void add(byte[] bytes, int count) {
    first.update(bytes, 0, count);
    second.update(bytes, 0, count);
    length += count;
  }

  private String text() {
    return Long.toHexString(first.getValue() << 32 | second.getValue()) + "-" + length;
  }
}
