package plaid.compiler.load;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** One entry of a path: a directory or a jar. Names within it are relative, and use {@code /}. */
public sealed interface Root extends AutoCloseable {
  /** The files and directories in a directory; null if it is not one. */
  @Nullable SortedSet<String> list(String directory);

  byte[] read(String file) throws IOException;

  /** How messages name a file of this root. */
  Path locate(String file);

  /** When a file was last changed. The files of a jar are all of one age. */
  long changed(String file);

  /** The directory or the jar itself. */
  Path path();

  @Override
  void close();

  static String join(String directory, String name) {
    return directory.isEmpty() ? name : directory + "/" + name;
  }

  /** Asks by listing, so that letter case counts on every file system. */
  default boolean has(String file) {
    int slash = file.lastIndexOf('/');
    SortedSet<String> names = list(slash < 0 ? "" : file.substring(0, slash));
    return names != null && names.contains(file.substring(slash + 1));
  }

  /** A main attribute of the manifest. */
  default Optional<String> attribute(Attributes.Name name) throws IOException {
    if (!(this instanceof Jar) || !has(JarFile.MANIFEST_NAME)) {
      return Optional.empty();
    }
    Manifest manifest = new Manifest(new ByteArrayInputStream(read(JarFile.MANIFEST_NAME)));
    return Optional.ofNullable(manifest.getMainAttributes().getValue(name));
  }

  /** A directory. One that is missing or unreadable is empty, as on a class path. */
  final class Directory implements Root {
    private final Path path;
    private final Map<String, Optional<SortedSet<String>>> listings = new HashMap<>();

    Directory(Path path) {
      this.path = path;
    }

    @Override
    public @Nullable SortedSet<String> list(String directory) {
      Optional<SortedSet<String>> listing = listings.get(directory);
      if (listing == null) {
        String[] names =
            directory.isEmpty() || has(directory)
                ? path.resolve(directory).toAbsolutePath().toFile().list()
                : null;
        listing = Optional.ofNullable(names).map(found -> new TreeSet<>(List.of(found)));
        listings.put(directory, listing);
      }
      return listing.orElse(null);
    }

    @Override
    public byte[] read(String file) throws IOException {
      return Files.readAllBytes(locate(file));
    }

    @Override
    public Path locate(String file) {
      return path.resolve(file).normalize();
    }

    @Override
    public long changed(String file) {
      return locate(file).toFile().lastModified();
    }

    @Override
    public Path path() {
      return path;
    }

    @Override
    public void close() {}
  }

  /** A jar or a zip. */
  final class Jar implements Root {
    private final Path path;
    private final ZipFile zip;
    private final Map<String, SortedSet<String>> listings = new HashMap<>();

    Jar(Path path) throws IOException {
      this.path = path;
      this.zip = new ZipFile(path.toFile());
      zip.stream().filter(entry -> !entry.isDirectory()).forEach(entry -> index(entry.getName()));
    }

    private void index(String name) {
      int slash = name.lastIndexOf('/');
      String directory = slash < 0 ? "" : name.substring(0, slash);
      if (!listings.containsKey(directory) && !directory.isEmpty()) {
        index(directory);
      }
      listings.computeIfAbsent(directory, d -> new TreeSet<>()).add(name.substring(slash + 1));
    }

    @Override
    public @Nullable SortedSet<String> list(String directory) {
      return listings.get(directory);
    }

    @Override
    public byte[] read(String file) throws IOException {
      ZipEntry entry = zip.getEntry(file);
      if (entry == null) {
        throw new java.nio.file.NoSuchFileException(file);
      }
      try (InputStream in = zip.getInputStream(entry)) {
        return in.readAllBytes();
      }
    }

    @Override
    public Path locate(String file) {
      return Path.of(path + "!", file);
    }

    @Override
    public long changed(String file) {
      return 0;
    }

    @Override
    public Path path() {
      return path;
    }

    @Override
    public void close() {
      try {
        zip.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
