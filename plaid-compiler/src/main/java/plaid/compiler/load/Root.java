package plaid.compiler.load;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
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
import plaid.compiler.disk.Disk;

/** One entry of a path: a directory or a jar. Names within it are relative, and use {@code /}. */
public sealed interface Root extends AutoCloseable {
  /** The files and directories in a directory; null if it is not one. */
  @Nullable SortedSet<String> list(String directory);

  /** The names in a directory that have this extension, or none if it is empty. */
  List<String> list(String directory, String extension);

  boolean isDirectory(String directory);

  /** Whether there is such a file or directory. Letter case counts on every file system. */
  boolean has(String file);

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
    private final Disk disk;

    Directory(Path path, Disk disk) {
      this.path = path;
      this.disk = disk;
    }

    @Override
    public @Nullable SortedSet<String> list(String directory) {
      return reaches(directory) ? disk.list(path.resolve(directory)) : null;
    }

    @Override
    public List<String> list(String directory, String extension) {
      return reaches(directory) ? disk.list(path.resolve(directory), extension) : List.of();
    }

    @Override
    public boolean isDirectory(String directory) {
      return reaches(directory) && disk.isDirectory(path.resolve(directory));
    }

    @Override
    public boolean has(String file) {
      int slash = file.lastIndexOf('/');
      String directory = slash < 0 ? "" : file.substring(0, slash);
      return reaches(directory) && disk.has(path.resolve(directory), file.substring(slash + 1));
    }

    private boolean reaches(String directory) {
      return directory.isEmpty() || has(directory);
    }

    @Override
    public byte[] read(String file) throws IOException {
      return disk.read(locate(file));
    }

    @Override
    public Path locate(String file) {
      return path.resolve(file).normalize();
    }

    @Override
    public long changed(String file) {
      return disk.lastModified(locate(file));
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

    Jar(Path path, Disk disk) throws IOException {
      disk.willRead(path);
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
    public List<String> list(String directory, String extension) {
      SortedSet<String> names = listings.get(directory);
      return names == null ? List.of() : Disk.select(names, extension);
    }

    @Override
    public boolean isDirectory(String directory) {
      return listings.containsKey(directory);
    }

    @Override
    public boolean has(String file) {
      int slash = file.lastIndexOf('/');
      SortedSet<String> names = listings.get(slash < 0 ? "" : file.substring(0, slash));
      return names != null && names.contains(file.substring(slash + 1));
    }

    @Override
    public byte[] read(String file) throws IOException {
      ZipEntry entry = zip.getEntry(file);
      if (entry == null) {
        throw new NoSuchFileException(file);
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
