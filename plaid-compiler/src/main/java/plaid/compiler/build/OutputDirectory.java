package plaid.compiler.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A directory that holds our output, and perhaps other people's files too.
 *
 * <p>Writing takes three steps. First every changed file is written to a staging directory, which
 * takes the time and may fail, but touches no earlier output. Then the files are entered in the
 * ledger and renamed into place, so that no reader ever sees half of one. Last, files that the
 * ledger lists and we no longer produce are removed, provided that they still hold what we wrote.
 * The next write finishes whatever a killed one left undone.
 */
public final class OutputDirectory {
  private static final String LEDGER = ".plaid-output";
  private static final String STAGING = ".plaid-staging";

  private final Path root;
  private final Path ledgerFile;

  /** A directory that keeps its ledger in a hidden file of its own. */
  public OutputDirectory(Path root) {
    this(root, root.resolve(LEDGER));
  }

  /** A directory with its ledger elsewhere, because all that it holds is going to be packaged. */
  public OutputDirectory(Path root, Path ledgerFile) {
    this.root = root;
    this.ledgerFile = ledgerFile;
  }

  /** Texts as the bytes that we write for them. */
  public static SortedMap<String, byte[]> encode(Map<String, String> texts) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    texts.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
    return files;
  }

  /** Makes these files, by relative path, the whole of our output here. */
  public void replace(SortedMap<String, byte[]> files) throws IOException {
    write(files, false);
  }

  /** Writes these files, and keeps the rest of our earlier output. */
  public void add(SortedMap<String, byte[]> files) throws IOException {
    write(files, true);
  }

  /** The Java files that we have generated here, as absolute paths. It changes nothing. */
  Set<Path> generatedJava() throws IOException {
    if (!Files.isRegularFile(ledgerFile)) {
      return Set.of();
    }
    return Ledger.parse(Files.readAllBytes(ledgerFile)).stream()
        .filter(entry -> entry.path().endsWith(".java"))
        .map(entry -> root.resolve(entry.path()).toAbsolutePath().normalize())
        .collect(Collectors.toSet());
  }

  private void write(SortedMap<String, byte[]> files, boolean keepEarlier) throws IOException {
    if (files.isEmpty() && !Files.exists(ledgerFile)) {
      return;
    }
    createDirectories(root);
    createDirectories(directoryOf(ledgerFile));
    try (Ledger ledger = Ledger.open(ledgerFile)) {
      List<Ledger.Entry> earlier = ledger.read();
      List<Ledger.Entry> changed = new ArrayList<>();
      List<Ledger.Entry> present = new ArrayList<>();
      Set<String> ourPaths = earlier.stream().map(Ledger.Entry::path).collect(Collectors.toSet());
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Ledger.Entry entry = Ledger.Entry.of(file.getKey(), file.getValue());
        present.add(entry);
        if (!isOnDisk(entry)) {
          checkReplaceable(entry.path(), ourPaths);
          changed.add(entry);
        }
      }
      install(changed, files, ledger);
      for (Ledger.Entry entry : earlier) {
        if (files.containsKey(entry.path())) {
          continue;
        }
        if (keepEarlier) {
          present.add(entry);
        } else {
          remove(entry);
        }
      }
      ledger.replace(present);
    } catch (IOException e) {
      throw FileFaults.naming(root, e);
    }
  }

  /** A class or a descriptor can be built again. Java source that we did not write cannot. */
  private void checkReplaceable(String path, Set<String> ourPaths) throws IOException {
    Path target = root.resolve(path);
    if (Files.isDirectory(target)) {
      throw new FileSystemException(target.toString(), null, "a directory is in the way");
    }
    if (path.endsWith(".java") && Files.exists(target) && !ourPaths.contains(path)) {
      throw new FileSystemException(
          target.toString(), null, "it would replace a file that Plaid did not generate");
    }
  }

  private void install(List<Ledger.Entry> changed, Map<String, byte[]> files, Ledger ledger)
      throws IOException {
    Path staging = root.resolve(STAGING);
    clear(staging);
    if (changed.isEmpty()) {
      return;
    }
    Files.createDirectory(staging);
    try {
      for (int i = 0; i < changed.size(); i++) {
        String path = changed.get(i).path();
        Path directory = directoryOf(root.resolve(path));
        createDirectories(directory);
        if (!Files.isWritable(directory)) {
          throw new AccessDeniedException(directory.toString());
        }
        Files.write(staging.resolve(i + ".tmp"), Objects.requireNonNull(files.get(path)));
      }
      ledger.append(changed);
      for (int i = 0; i < changed.size(); i++) {
        Path target = root.resolve(changed.get(i).path());
        Files.move(staging.resolve(i + ".tmp"), target, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      clear(staging);
    }
  }

  private static void clear(Path staging) throws IOException {
    if (Files.isDirectory(staging, LinkOption.NOFOLLOW_LINKS)) {
      try (var leftovers = Files.newDirectoryStream(staging)) {
        for (Path leftover : leftovers) {
          Files.delete(leftover);
        }
      }
      Files.delete(staging);
    }
  }

  private void remove(Ledger.Entry entry) throws IOException {
    Path relative = Path.of(entry.path()).normalize();
    if (relative.isAbsolute() || relative.startsWith("..") || !isOnDisk(entry)) {
      return;
    }
    Files.delete(root.resolve(relative));
    Path parent = relative.getParent();
    while (parent != null && isEmptyDirectory(root.resolve(parent))) {
      Files.delete(root.resolve(parent));
      parent = parent.getParent();
    }
  }

  private boolean isOnDisk(Ledger.Entry entry) throws IOException {
    Path file = root.resolve(entry.path());
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && Ledger.Entry.of(entry.path(), Files.readAllBytes(file)).equals(entry);
  }

  private static boolean isEmptyDirectory(Path path) throws IOException {
    if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (Stream<Path> children = Files.list(path)) {
      return children.findAny().isEmpty();
    }
  }

  static Path directoryOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }

  /** Before Java 19, {@link Files#createDirectories} refuses a link to a directory. */
  static void createDirectories(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
  }
}
