package plaid.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import plaid.compiler.disk.Disk;
import plaid.compiler.disk.Fingerprints;

/**
 * Programs that have been compiled before, a file for each.
 *
 * <p>An entry is found by its key, which says what was asked of which compiler, and is used only if
 * the {@link Disk} still looks as it did to that compilation. It is written aside and then renamed,
 * so runs need no lock. No fault here is ever reported: the program is just compiled again.
 */
final class ScriptCache {
  private static final int MOST_ENTRIES = 500;
  private static final long MOST_BYTES = 64L << 20;

  /** A file's time says when it was last used, to within this. */
  private static final long USE_MILLIS = 60_000;

  private final File directory;
  private final int mostEntries;
  private final long mostBytes;

  ScriptCache(File directory, int mostEntries, long mostBytes) {
    this.directory = directory;
    this.mostEntries = mostEntries;
    this.mostBytes = mostBytes;
  }

  /** The user's cache, if the environment has a place for one. */
  static Optional<ScriptCache> of(Map<String, String> environment) {
    File base = new File(environment.getOrDefault("XDG_CACHE_HOME", ""));
    if (!base.isAbsolute()) {
      File home = new File(environment.getOrDefault("HOME", ""));
      base =
          home.isAbsolute()
              ? new File(home, ".cache")
              : new File(environment.getOrDefault("LOCALAPPDATA", ""));
    }
    return base.isAbsolute()
        ? Optional.of(new ScriptCache(new File(base, "plaid/scripts"), MOST_ENTRIES, MOST_BYTES))
        : Optional.empty();
  }

  Optional<Program> find(String key) {
    File file = fileFor(key);
    if (!file.isFile() || file.length() > mostBytes) {
      return Optional.empty();
    }
    Optional<Program> program;
    try (InputStream in = new FileInputStream(file)) {
      program = CacheEntry.decode(key, in.readAllBytes());
    } catch (IOException e) {
      return Optional.empty();
    }
    if (program.isEmpty() || !Disk.confirms(program.get().probes())) {
      return Optional.empty();
    }
    long now = System.currentTimeMillis();
    if (now - file.lastModified() > USE_MILLIS) {
      file.setLastModified(now);
    }
    return program;
  }

  void store(String key, Program program) {
    byte[] entry = CacheEntry.encode(key, program);
    if (entry.length > mostBytes) {
      return;
    }
    File file = fileFor(key);
    File draft = new File(file + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      createPrivately(directory.toPath());
      Files.write(draft.toPath(), entry, StandardOpenOption.CREATE_NEW);
      Files.move(draft.toPath(), file.toPath(), StandardCopyOption.ATOMIC_MOVE);
      trim();
    } catch (IOException | InvalidPathException e) {
      draft.delete();
    }
  }

  private File fileFor(String key) {
    return new File(directory, Fingerprints.hash(key));
  }

  /** Entries hold the user's code, which others may not be meant to read. */
  private static void createPrivately(Path directory) throws IOException {
    if (Files.isDirectory(directory)) {
      return;
    }
    if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectories(
          directory,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectories(directory);
    }
  }

  /** Removes what was used longest ago. The drafts of killed runs go the same way. */
  private void trim() {
    // Times are read once, since another run may change them during the sort.
    record Use(File file, long time) {}
    List<Use> latestFirst =
        Arrays.stream(Objects.requireNonNullElse(directory.listFiles(), new File[0]))
            .map(file -> new Use(file, file.lastModified()))
            .sorted(Comparator.comparingLong(Use::time).reversed())
            .toList();
    int entries = 0;
    long bytes = 0;
    for (Use use : latestFirst) {
      entries++;
      bytes += use.file().length();
      if (entries > mostEntries || bytes > mostBytes) {
        use.file().delete();
      }
    }
  }
}
