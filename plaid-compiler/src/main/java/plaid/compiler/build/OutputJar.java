package plaid.compiler.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.UUID;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a jar whose bytes depend on its files alone, and that appears whole or not at all. */
public final class OutputJar {
  private static final LocalDateTime TIME = LocalDateTime.of(1980, 2, 1, 0, 0);
  private static final byte[] MANIFEST = "Manifest-Version: 1.0\r\n\r\n".getBytes(UTF_8);
  private static final byte[] ZIP_MAGIC = {'P', 'K'};

  private OutputJar() {}

  /** Writes the files, by relative path. A jar that already holds them is left as it is. */
  public static void write(Path jar, SortedMap<String, byte[]> files) throws IOException {
    byte[] content = pack(files);
    Path target = jar;
    if (Files.exists(jar)) {
      if (!Files.isRegularFile(jar)) {
        throw notAJar(jar);
      }
      byte[] earlier = Files.readAllBytes(jar);
      if (Arrays.equals(earlier, content)) {
        return;
      }
      // In `plaidc --jar a.plaid b.plaid` the name of the jar was forgotten.
      boolean hasManifest =
          Arrays.equals(Arrays.copyOf(earlier, ZIP_MAGIC.length), ZIP_MAGIC)
              && new String(earlier, StandardCharsets.ISO_8859_1).contains("META-INF/MANIFEST.MF");
      if (earlier.length > 0 && !hasManifest && !jar.toString().endsWith(".jar")) {
        throw notAJar(jar);
      }
      target = jar.toRealPath();
    }
    Path directory = OutputDirectory.directoryOf(target);
    OutputDirectory.createDirectories(directory);
    if (!Files.isWritable(directory)) {
      throw new AccessDeniedException(jar.toString());
    }
    // Not createTempFile, whose files only their owner can read.
    Path staged = directory.resolve(".plaid-" + UUID.randomUUID() + ".tmp");
    try {
      Files.write(staged, content);
      Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw FileFaults.naming(jar, e);
    } finally {
      Files.deleteIfExists(staged);
    }
  }

  private static IOException notAJar(Path path) {
    return new FileSystemException(path.toString(), null, "it exists, and is not a jar");
  }

  private static byte[] pack(SortedMap<String, byte[]> files) throws IOException {
    // The manifest comes first, where JarInputStream looks for it.
    Map<String, byte[]> entries = new LinkedHashMap<>();
    addWithDirectories(entries, JarFile.MANIFEST_NAME, MANIFEST);
    files.forEach((path, content) -> addWithDirectories(entries, path, content));

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(TIME);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static void addWithDirectories(Map<String, byte[]> entries, String path, byte[] content) {
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      entries.putIfAbsent(path.substring(0, slash + 1), new byte[0]);
    }
    entries.put(path, content);
  }
}
