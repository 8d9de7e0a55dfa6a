package plaid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import plaid.compiler.Compilation.EntryPoint;
import plaid.compiler.disk.Probe;

/**
 * The stored form of a {@link Program}: a checksum of the rest, the key, and the program's parts.
 * The key names the build of Plaid, so the format needs no version.
 */
final class CacheEntry {
  private CacheEntry() {}

  static byte[] encode(String key, Program program) {
    Output out = new Output();
    out.number(0);
    out.text(key);
    out.number(program.files().size());
    for (Map.Entry<String, byte[]> file : program.files().entrySet()) {
      out.text(file.getKey());
      out.bytes(file.getValue());
    }
    out.texts(program.outdated().stream().map(Path::toString).toList());
    out.texts(
        program
            .entryPoint()
            .map(entry -> List.of(entry.fileClass(), entry.function()))
            .orElse(List.of()));
    out.texts(program.warnings());
    out.number(program.probes().size());
    for (Probe probe : program.probes()) {
      out.texts(List.of(probe.kind().name(), probe.path(), probe.detail(), probe.answer()));
    }
    byte[] entry = out.buffer.toByteArray();
    ByteBuffer.wrap(entry).putInt(checksum(entry));
    return entry;
  }

  /** Yields nothing if the entry is damaged, or has another key. */
  static Optional<Program> decode(String key, byte[] entry) {
    ByteBuffer in = ByteBuffer.wrap(entry);
    if (entry.length < 2 * Integer.BYTES
        || in.getInt() != checksum(entry)
        || !Arrays.equals(bytes(in), key.getBytes(UTF_8))) {
      return Optional.empty();
    }
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      files.put(text(in), bytes(in));
    }
    List<Path> outdated = new ArrayList<>();
    for (String path : texts(in)) {
      outdated.add(Path.of(path));
    }
    List<String> start = texts(in);
    Optional<EntryPoint> entryPoint =
        start.isEmpty()
            ? Optional.empty()
            : Optional.of(new EntryPoint(start.get(0), start.get(1)));
    List<String> warnings = texts(in);
    List<Probe> probes = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      List<String> parts = texts(in);
      probes.add(
          new Probe(Probe.Kind.valueOf(parts.get(0)), parts.get(1), parts.get(2), parts.get(3)));
    }
    return Optional.of(new Program(files, outdated, entryPoint, warnings, probes, List.of()));
  }

  private static int checksum(byte[] entry) {
    CRC32 sum = new CRC32();
    sum.update(entry, Integer.BYTES, entry.length - Integer.BYTES);
    return (int) sum.getValue();
  }

  private static byte[] bytes(ByteBuffer in) {
    int length = in.getInt();
    byte[] bytes = new byte[Math.max(0, Math.min(length, in.remaining()))];
    in.get(bytes);
    return bytes;
  }

  private static String text(ByteBuffer in) {
    return new String(bytes(in), UTF_8);
  }

  private static List<String> texts(ByteBuffer in) {
    List<String> texts = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      texts.add(text(in));
    }
    return texts;
  }

  private static final class Output {
    final ByteArrayOutputStream buffer = new ByteArrayOutputStream();

    void number(int number) {
      buffer.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(number).array());
    }

    void bytes(byte[] bytes) {
      number(bytes.length);
      buffer.writeBytes(bytes);
    }

    void text(String text) {
      bytes(text.getBytes(UTF_8));
    }

    void texts(List<String> texts) {
      number(texts.size());
      texts.forEach(this::text);
    }
  }
}
