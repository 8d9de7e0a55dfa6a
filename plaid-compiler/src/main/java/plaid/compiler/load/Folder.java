package plaid.compiler.load;

import java.util.List;
import java.util.stream.Stream;
import plaid.runtime.internal.description.JavaNames;
import plaid.runtime.internal.description.PackageDescription;

/**
 * One place where a package may be.
 *
 * @param allowsSource false on the class path, where only what is compiled counts
 */
record Folder(Root root, String directory, String packageName, boolean allowsSource) {
  static final String EXTENSION = ".plaid";
  static final String PACKAGE_FILE = "package" + EXTENSION;

  /** The package's usual place in a root. */
  static Folder of(Root root, String packageName, boolean allowsSource) {
    return new Folder(root, packageName.replace('.', '/'), packageName, allowsSource);
  }

  boolean exists() {
    return root.isDirectory(directory);
  }

  /** The names of its source files. An editor's hidden files are not among them. */
  List<String> sources() {
    return allowsSource ? root.list(directory, EXTENSION) : List.of();
  }

  boolean hasSource(String file) {
    return allowsSource && root.has(Root.join(directory, file));
  }

  /** Whether the root has the package compiled, and no source here has changed since. */
  boolean isCompiled() {
    String description = PackageDescription.resourceName(packageName);
    if (!root.has(description)) {
      return false;
    }
    List<String> sources = sources();
    if (sources.isEmpty()) {
      return true;
    }
    // A compilation rewrites only what differs, so its time is that of the newest output.
    Stream<String> classes =
        root.list(directory, ".class").stream()
            .filter(file -> file.contains(JavaNames.FILE_SUFFIX));
    return newest(sources.stream()) <= Math.max(root.changed(description), newest(classes));
  }

  private long newest(Stream<String> files) {
    return files.mapToLong(file -> root.changed(Root.join(directory, file))).max().orElse(0);
  }
}
