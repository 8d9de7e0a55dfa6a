package plaid.compiler.load;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What packages there are, and what their folders hold. Unlike a search by {@link PlaidPackages},
 * no question here brings a file into the compilation, so a hint can ask freely.
 */
public final class PackageCatalog {
  private final Folders folders;
  private final SourceUnits sources;
  private final CompiledPackages compiled;

  PackageCatalog(Folders folders, SourceUnits sources, CompiledPackages compiled) {
    this.folders = folders;
    this.sources = sources;
    this.compiled = compiled;
  }

  /** Whether there is a Plaid package of this name. */
  public boolean exists(String packageName) {
    return folders.givenPackages().contains(packageName)
        || compiled.names().contains(packageName)
        || folders.of(packageName).stream().anyMatch(folder -> !folder.sources().isEmpty());
  }

  /** Whether the name is a package's, or could begin one. */
  public boolean isPrefix(String name) {
    return Stream.concat(folders.givenPackages().stream(), compiled.names().stream())
            .anyMatch(known -> (known + ".").startsWith(name + "."))
        || folders.of(name).stream().anyMatch(Folder::exists);
  }

  /** The first declaration of this name that a file of the package keeps to itself. */
  public Optional<TopLevel.Source> fileLocal(String packageName, String name) {
    return folders.of(packageName).stream()
        .flatMap(folder -> sources.mentioning(folder, name))
        .flatMap(unit -> unit.fileLocal(packageName, name).stream())
        .findFirst();
  }

  /** A file that would hold this name of the package, but for its package line. */
  public Optional<SourceUnit> misplaced(String packageName, String name) {
    return folders.of(packageName).stream()
        .flatMap(
            folder ->
                Stream.of(name + Folder.EXTENSION, Folder.PACKAGE_FILE)
                    .filter(folder::hasSource)
                    .map(file -> sources.at(folder, file)))
        .filter(unit -> !unit.packageName().equals(packageName) && unit.declaration(name) != null)
        .findFirst();
  }

  /** The package's likely public names and subpackages, for spelling hints. */
  public Set<String> names(String packageName) {
    Set<String> names = new HashSet<>();
    compiled.partsOf(packageName).values().forEach(part -> names.addAll(part.exports().keySet()));
    for (Folder folder : folders.of(packageName)) {
      folder
          .sources()
          .forEach(file -> names.add(file.substring(0, file.lastIndexOf(Folder.EXTENSION))));
      SourceUnit shared = sources.in(folder, Folder.PACKAGE_FILE);
      if (shared != null) {
        shared.declarations().forEach(declared -> names.add(declared.name()));
      }
    }
    compiled.names().stream()
        .filter(name -> name.startsWith(packageName + "."))
        .forEach(
            name -> names.add(name.substring(packageName.length() + 1).replaceAll("\\..*", "")));
    return names;
  }
}
