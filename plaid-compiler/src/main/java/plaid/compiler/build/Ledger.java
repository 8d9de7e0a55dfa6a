package plaid.compiler.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The record of the files that we have put in a directory: a line for each, with the hash of its
 * content and its relative path. While it is open, no other process can open it.
 *
 * <p>A file may have several lines, since new content is promised before it is written. A line that
 * is lost or damaged only makes us leave a file alone.
 */
final class Ledger implements AutoCloseable {
  private static final Pattern LINE = Pattern.compile("([0-9a-f]{64}) ([^\\x00]+)");

  /** A file that we wrote, or were about to. */
  record Entry(String hash, String path) {
    static Entry of(String path, byte[] content) {
      try {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(content);
        return new Entry(HexFormat.of().formatHex(digest), path);
      } catch (NoSuchAlgorithmException e) {
        throw new AssertionError("every JVM has SHA-256", e);
      }
    }
  }

  private final FileChannel channel;

  private Ledger(FileChannel channel) {
    this.channel = channel;
  }

  static Ledger open(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      channel.lock();
    } catch (IOException unsupported) {
      // Some network file systems have no locks. One writer at a time is still safe there.
    }
    return new Ledger(channel);
  }

  List<Entry> read() throws IOException {
    return parse(Channels.newInputStream(channel.position(0)).readAllBytes());
  }

  static List<Entry> parse(byte[] bytes) {
    return new String(bytes, UTF_8)
        .lines()
        .map(LINE::matcher)
        .filter(Matcher::matches)
        .map(line -> new Entry(line.group(1), line.group(2)))
        .toList();
  }

  void append(List<Entry> entries) throws IOException {
    StringBuilder text = new StringBuilder();
    entries.forEach(entry -> text.append(entry.hash() + " " + entry.path() + "\n"));
    ByteBuffer bytes = UTF_8.encode(text.toString());
    channel.position(channel.size());
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  void replace(List<Entry> entries) throws IOException {
    if (!read().equals(entries)) {
      channel.truncate(0);
      append(entries);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
