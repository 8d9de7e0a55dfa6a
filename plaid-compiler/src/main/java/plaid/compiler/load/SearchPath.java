package plaid.compiler.load;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Diagnostic;

/** The roots that a compilation searches, open until it is closed. */
public final class SearchPath implements AutoCloseable {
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
          Root root = Files.isRegularFile(entry) ? new Root.Jar(entry) : new Root.Directory(entry);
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

  /** The names in a package's directory, over all the roots; null if none has the directory. */
  @Nullable SortedSet<String> list(String packageName) {
    SortedSet<String> all = null;
    for (Root root : roots) {
      SortedSet<String> names = root.list(packageName.replace('.', '/'));
      if (names != null) {
        all = all == null ? new TreeSet<>() : all;
        all.addAll(names);
      }
    }
    return all;
  }

  @Override
  public void close() {
    roots.forEach(Root::close);
  }
}
