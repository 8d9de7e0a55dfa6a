package plaid.compiler.load;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import plaid.compiler.disk.Disk;
import plaid.compiler.source.Diagnostic;

/** The roots that a compilation searches, open until it is closed. */
public final class SearchPath implements AutoCloseable {
  private final Disk disk = new Disk();
  private final List<Root> plaidRoots = new ArrayList<>();
  private final List<Root> roots = new ArrayList<>();
  private final Set<Path> classEntries = new HashSet<>();

  /**
   * Source is looked for on the Plaid path alone; what is compiled, there and on the class path.
   */
  public SearchPath(List<Path> plaidPath, List<Path> classPath, Consumer<Diagnostic> report) {
    classPath.forEach(entry -> classEntries.add(entry.toAbsolutePath().normalize()));
    Set<Path> seen = new HashSet<>();
    open(plaidPath, seen, report);
    plaidRoots.addAll(roots);
    open(classPath, seen, report);
  }

  private void open(List<Path> path, Set<Path> seen, Consumer<Diagnostic> report) {
    for (Path entry : path) {
      if (seen.add(entry.toAbsolutePath().normalize())) {
        try {
          Root root =
              disk.isFile(entry) ? new Root.Jar(entry, disk) : new Root.Directory(entry, disk);
          roots.add(root);
          open(companions(root), seen, report);
        } catch (IOException e) {
          report.accept(
              Diagnostic.error(null, "cannot read " + entry + " as a jar: " + e.getMessage())
                  .withHint("build or download it again, or take it off the path"));
        }
      }
    }
  }

  /**
   * What a jar's manifest adds to the path. As for Java, an entry that is not there is no fault.
   */
  private static List<Path> companions(Root root) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String url : root.attribute(Attributes.Name.CLASS_PATH).orElse("").split(" ", -1)) {
      try {
        URI location = root.path().toUri().resolve(url);
        if (!url.isEmpty() && "file".equals(location.getScheme())) {
          found.add(Path.of(location));
        }
      } catch (IllegalArgumentException notAFile) {
        // Java passes over it too.
      }
    }
    return found;
  }

  /** What every look at a file must go through, or the script cache will miss a change to it. */
  public Disk disk() {
    return disk;
  }

  public List<Root> roots() {
    return roots;
  }

  /** Whether the root is on the class path; it may be on the Plaid path as well. */
  public boolean isOnClassPath(Root root) {
    return !holdsSource(root) || classEntries.contains(root.path().toAbsolutePath().normalize());
  }

  boolean holdsSource(Root root) {
    return plaidRoots.contains(root);
  }

  /** Whether the root has a package compiled, and no newer source of it. */
  public boolean holdsCurrent(Root root, String packageName) {
    return Folder.of(root, packageName, holdsSource(root)).isCompiled();
  }

  List<Path> entries() {
    return roots.stream().map(Root::path).toList();
  }

  /** The names with this extension in a package's directory, over all the roots. */
  List<String> list(String packageName, String extension) {
    String directory = packageName.replace('.', '/');
    return roots.stream().flatMap(root -> root.list(directory, extension).stream()).toList();
  }

  boolean hasDirectory(String packageName) {
    return roots.stream().anyMatch(root -> root.isDirectory(packageName.replace('.', '/')));
  }

  /** Notes a file that a class loader is about to look for. A jar has been noted as a whole. */
  void willLoad(String file) {
    for (Root root : roots) {
      if (root instanceof Root.Directory && root.has(file)) {
        disk.willRead(root.locate(file));
      }
    }
  }

  @Override
  public void close() {
    roots.forEach(Root::close);
  }
}
