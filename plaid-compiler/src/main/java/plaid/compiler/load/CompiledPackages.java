package plaid.compiler.load;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import plaid.compiler.source.Diagnostic;
import plaid.runtime.LinkException;
import plaid.runtime.internal.description.DescriptionFormat;
import plaid.runtime.internal.description.PackageDescription;
import plaid.runtime.internal.description.PackageDescription.Export;

/** The descriptions of the compiled packages on the search path. */
final class CompiledPackages {
  private static final String DIRECTORY = "META-INF/plaid";
  private static final String SUFFIX = ".description";

  private final Consumer<Diagnostic> report;
  private final Folders folders;
  private final Map<String, Map<Folder, Part>> parts = new HashMap<>();
  private final Set<String> names = new TreeSet<>();
  private final Set<String> unreadable = new HashSet<>();

  /** The compiled package of a folder, and those of its exports that can be linked to. */
  record Part(PackageDescription description, Map<String, Export> exports) {}

  CompiledPackages(SearchPath path, Folders folders, Consumer<Diagnostic> report) {
    this.folders = folders;
    this.report = report;
    for (Root root : path.roots()) {
      for (String file : root.list(DIRECTORY, SUFFIX)) {
        names.add(file.substring(0, file.length() - SUFFIX.length()));
      }
    }
  }

  Set<String> names() {
    return names;
  }

  /** Whether a description of the package could not be read, which has been reported. */
  boolean isUnreadable(String packageName) {
    return unreadable.contains(packageName);
  }

  /**
   * In search order. As on any class path, a class is lost behind one of its name, and its exports
   * with it.
   */
  Map<Folder, Part> partsOf(String packageName) {
    return parts.computeIfAbsent(
        packageName,
        name -> {
          Map<Folder, Part> found = new LinkedHashMap<>();
          Set<String> classes = new HashSet<>();
          for (Folder folder : folders.of(name)) {
            if (folders.offersCompiled(folder)) {
              load(folder.root(), name)
                  .ifPresent(description -> found.put(folder, part(description, classes)));
            }
          }
          return found;
        });
  }

  private static Part part(PackageDescription description, Set<String> earlierClasses) {
    Map<String, Export> exports = new HashMap<>();
    description.exports().stream()
        .filter(export -> !earlierClasses.contains(export.className()))
        .forEach(export -> exports.putIfAbsent(export.name(), export));
    description.files().forEach(file -> earlierClasses.add(file.className()));
    return new Part(description, exports);
  }

  /** Every description that has been needed so far. */
  Stream<PackageDescription> loaded() {
    return parts.values().stream().flatMap(found -> found.values().stream()).map(Part::description);
  }

  private Optional<PackageDescription> load(Root root, String packageName) {
    String file = PackageDescription.resourceName(packageName);
    String origin = root.locate(file).toString();
    try {
      return Optional.of(
          DescriptionFormat.read(new String(root.read(file), StandardCharsets.UTF_8), origin));
    } catch (IOException e) {
      fail(packageName, DescriptionFormat.damaged(origin));
    } catch (LinkException e) {
      fail(packageName, e);
    }
    return Optional.empty();
  }

  private void fail(String packageName, LinkException error) {
    unreadable.add(packageName);
    report.accept(Diagnostic.from(null, error));
  }
}
