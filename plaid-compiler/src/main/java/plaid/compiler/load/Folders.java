package plaid.compiler.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.syntax.Name;
import plaid.runtime.internal.description.PackageDescription;

/**
 * Where a package is looked for: beside the given files that belong to it, then in each root of the
 * search path, then in the trees that the given files lie in.
 */
final class Folders {
  private final SearchPath path;
  private final @Nullable Path output;

  /** For the package of each given file, the directories that those files are in. */
  private final Map<String, Map<Path, Root>> homes = new HashMap<>();

  /** The directories that the given files' packages start from. */
  private final Map<Path, Root> sourceRoots = new LinkedHashMap<>();

  Folders(SearchPath path, @Nullable Path output) {
    this.path = path;
    this.output = output == null ? null : path.disk().identity(output);
  }

  /** Notes where a file that the user named lies. */
  void addHome(Path file, SourceUnit unit) {
    Path directory = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    homes
        .computeIfAbsent(unit.packageName(), p -> new LinkedHashMap<>())
        .computeIfAbsent(
            path.disk().identity(directory), d -> new Root.Directory(directory, path.disk()));
    sourceRoot(directory, unit.tree().packageName())
        .ifPresent(
            root -> sourceRoots.computeIfAbsent(root, r -> new Root.Directory(r, path.disk())));
  }

  private static Optional<Path> sourceRoot(Path directory, List<Name> packageName) {
    Path absolute = directory.toAbsolutePath().normalize();
    Path root = directory;
    for (int i = packageName.size() - 1; i >= 0; i--) {
      if (absolute == null
          || !String.valueOf(absolute.getFileName()).equals(packageName.get(i).text())) {
        return Optional.empty();
      }
      absolute = absolute.getParent();
      root = root.resolve("..");
    }
    return Optional.of(root.normalize());
  }

  /** The packages of the given files. */
  Set<String> givenPackages() {
    return homes.keySet();
  }

  /** In search order. */
  List<Folder> of(String packageName) {
    List<Folder> folders = new ArrayList<>();
    homesOf(packageName)
        .values()
        .forEach(home -> folders.add(new Folder(home, "", packageName, true)));
    path.roots().forEach(root -> folders.add(Folder.of(root, packageName, path.holdsSource(root))));
    sourceRoots.values().forEach(root -> folders.add(Folder.of(root, packageName, true)));
    return folders;
  }

  /**
   * Whether the folder's compiled package counts. It does not if this compilation makes it anew:
   * because the given files are its source, or because the output is going to overwrite it.
   */
  boolean offersCompiled(Folder folder) {
    Root root = folder.root();
    if (!path.roots().contains(root) || !folder.isCompiled()) {
      return false;
    }
    Map<Path, Root> given = homesOf(folder.packageName());
    if (path.disk().identity(root.path()).equals(output)) {
      return given.isEmpty()
          && of(folder.packageName()).stream().allMatch(other -> other.sources().isEmpty());
    }
    return !given.containsKey(path.disk().identity(root.locate(folder.directory())));
  }

  /** The real paths of the package's descriptions that do not count. */
  Stream<Path> outdatedDescriptions(String packageName) {
    String description = PackageDescription.resourceName(packageName);
    // One directory can be reached both as a root of the path and as the home of a given file.
    Map<Path, Boolean> counts = new HashMap<>();
    for (Folder folder : of(packageName)) {
      if (folder.root().has(description)) {
        counts.merge(
            path.disk().identity(folder.root().locate(description)),
            offersCompiled(folder),
            Boolean::logicalOr);
      }
    }
    return counts.entrySet().stream().filter(file -> !file.getValue()).map(Map.Entry::getKey);
  }

  private Map<Path, Root> homesOf(String packageName) {
    return homes.getOrDefault(packageName, Map.of());
  }
}
