package plaid.compiler.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Diagnostic;

/** The roots that a compilation searches, open until it is closed. */
public final class SearchPath implements AutoCloseable {
  private final List<Root> plaidRoots = new ArrayList<>();
  private final List<Root> roots = new ArrayList<>();
  private final List<Path> entries = new ArrayList<>();

  /**
   * Source is looked for on the Plaid path alone; what is compiled, there and on the class path.
   */
  public SearchPath(List<Path> plaidPath, List<Path> classPath, Consumer<Diagnostic> report) {
    Set<Path> seen = new HashSet<>();
    open(plaidPath, seen, report);
    plaidRoots.addAll(roots);
    open(classPath, seen, report);
  }

  private void open(List<Path> path, Set<Path> seen, Consumer<Diagnostic> report) {
    for (Path entry : path) {
      if (seen.add(entry.toAbsolutePath().normalize())) {
        try {
          roots.add(Files.isRegularFile(entry) ? new Root.Jar(entry) : new Root.Directory(entry));
          entries.add(entry);
        } catch (IOException e) {
          report.accept(
              Diagnostic.error(null, "cannot read " + entry + " as a jar: " + e.getMessage())
                  .withHint("build or download it again, or take it off the path"));
        }
      }
    }
  }

  List<Root> roots() {
    return roots;
  }

  boolean holdsSource(Root root) {
    return plaidRoots.contains(root);
  }

  List<Path> entries() {
    return entries;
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
