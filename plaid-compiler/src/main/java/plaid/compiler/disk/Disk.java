package plaid.compiler.disk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import plaid.compiler.disk.Probe.Kind;

/**
 * The file system, as one compilation sees it.
 *
 * <p>A compilation is a function of its request and of the answers that it gets here. So its result
 * is good for as long as the same questions get the same answers, and that includes the answer "no
 * such file": a new file can hide a name that was found further on. Ask the narrowest question that
 * will do, so that a change which cannot matter alters no answer.
 *
 * <p>An answer is noted when it is given, from the very bytes that are handed out. A file that is
 * edited during the compilation therefore makes the result out of date, and never wrong.
 */
public final class Disk {
  private final Map<String, Optional<SortedSet<String>>> listings = new HashMap<>();
  private final Map<List<Object>, Probe> probes = new LinkedHashMap<>();

  /** Whether every question would get the same answer now. */
  public static boolean confirms(List<Probe> probes) {
    Disk disk = new Disk();
    for (Probe probe : probes) {
      if (!disk.answer(probe.kind(), probe.path(), probe.detail()).equals(probe.answer())) {
        return false;
      }
    }
    return true;
  }

  /** What has been asked so far. */
  public List<Probe> probes() {
    return List.copyOf(probes.values());
  }

  /** Asks by listing, so that letter case counts on every file system. */
  public boolean has(Path directory, String name) {
    return Boolean.parseBoolean(ask(Kind.ENTRY, directory, name));
  }

  /** Whether this is a directory that can be listed. */
  public boolean isDirectory(Path path) {
    return Boolean.parseBoolean(ask(Kind.IS_DIRECTORY, path, ""));
  }

  public boolean isFile(Path path) {
    return Boolean.parseBoolean(ask(Kind.IS_FILE, path, ""));
  }

  /** The names in a directory; null if it is not one. */
  public @Nullable SortedSet<String> list(Path directory) {
    ask(Kind.LISTING, directory, "");
    return isDirectory(directory) ? names(directory.toString()) : null;
  }

  /** The names in a directory that {@link #select} keeps. */
  public List<String> list(Path directory, String extension) {
    List<String> names = select(names(directory.toString()), extension);
    note(Kind.SELECTION, directory, extension, hash(names));
    return names;
  }

  /**
   * The names that have an extension, such as {@code .plaid}; for an empty one, those that have
   * none. An editor's hidden files are not among them.
   */
  public static List<String> select(Collection<String> names, String extension) {
    List<String> selected = new ArrayList<>();
    for (String name : names) {
      boolean fits = extension.isEmpty() ? name.indexOf('.') < 0 : name.endsWith(extension);
      if (fits && !name.startsWith(".")) {
        selected.add(name);
      }
    }
    return selected;
  }

  public byte[] read(Path file) throws IOException {
    try {
      byte[] content = Files.readAllBytes(file);
      note(Kind.CONTENT, file, "", Fingerprints.hash(content));
      return content;
    } catch (IOException e) {
      note(Kind.CONTENT, file, "", Fingerprints.UNREADABLE);
      throw e;
    }
  }

  /** Notes a file that is about to be read by other means. It may be large, or absent. */
  public void willRead(Path file) {
    ask(Fingerprints.isSettled(file) ? Kind.STAMP : Kind.CONTENT, file, "");
  }

  public long lastModified(Path file) {
    return Long.parseLong(ask(Kind.MODIFIED, file, ""));
  }

  /** The same path for every name of a file. */
  public Path identity(Path file) {
    Path identity = realPath(file);
    note(Kind.IDENTITY, file, "", identity.toString());
    return identity;
  }

  private String ask(Kind kind, Path path, String detail) {
    String answer = answer(kind, path.toString(), detail);
    note(kind, path, detail, answer);
    return answer;
  }

  /** Two answers to one question are both kept, and can never both be confirmed. */
  private void note(Kind kind, Path path, String detail, String answer) {
    probes.putIfAbsent(
        List.of(kind, path, detail, answer), new Probe(kind, path.toString(), detail, answer));
  }

  private String answer(Kind kind, String path, String detail) {
    return switch (kind) {
      case ENTRY -> String.valueOf(names(path).contains(detail));
      case IS_DIRECTORY -> String.valueOf(listing(path).isPresent());
      case IS_FILE -> String.valueOf(new File(path).isFile());
      case LISTING -> hash(names(path));
      case SELECTION -> hash(select(names(path), detail));
      case CONTENT -> Fingerprints.hash(new File(path));
      case STAMP -> Fingerprints.stamp(Path.of(path));
      case MODIFIED -> String.valueOf(new File(path).lastModified());
      case IDENTITY -> realPath(Path.of(path)).toString();
    };
  }

  private SortedSet<String> names(String directory) {
    return listing(directory).orElse(Collections.emptySortedSet());
  }

  private Optional<SortedSet<String>> listing(String directory) {
    Optional<SortedSet<String>> listing = listings.get(directory);
    if (listing == null) {
      String[] names = new File(directory).getAbsoluteFile().list();
      listing = names == null ? Optional.empty() : Optional.of(new TreeSet<>(List.of(names)));
      listings.put(directory, listing);
    }
    return listing;
  }

  private static String hash(Collection<String> names) {
    return Fingerprints.hash(String.join("/", names));
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
