package plaid.compiler.load;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.parse.Parser;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.SourceFile;
import plaid.compiler.source.SourceReader;
import plaid.compiler.syntax.CompilationUnit;
import plaid.compiler.syntax.Name;
import plaid.runtime.internal.description.PackageDescription;
import plaid.runtime.internal.description.PackageDescription.Export;

/**
 * The Plaid packages of a compilation, and the files that it has come to include.
 *
 * <p>A public name is looked for in the files that were given, then beside them, then in each root
 * of the search path. A root's compiled package is preferred to its source, unless the source is
 * newer. Finding a name in source brings that source into the compilation: the whole package, whose
 * fields must all be initialised; or, for the package of a given file, just the file that has the
 * name, since scripts that have nothing to do with one another often share a directory.
 */
public final class PlaidPackages {
  private static final String EXTENSION = ".plaid";
  private static final String PACKAGE_FILE = "package" + EXTENSION;

  private final SearchPath path;
  private final Charset encoding;
  private final Consumer<Diagnostic> report;
  private final CompiledPackages compiled;
  private final List<SourceUnit> units = new ArrayList<>();
  private final Set<SourceUnit> included = new HashSet<>();
  private final Map<Path, SourceUnit> parsed = new HashMap<>();
  private final Map<String, Map<String, Optional<TopLevel>>> publicNames = new HashMap<>();

  /** For the package of each given file, the directories that those files are in. */
  private final Map<String, Map<Path, Root>> homes = new HashMap<>();

  /** The directories that the given files' packages start from. */
  private final Map<Path, Root> sourceRoots = new LinkedHashMap<>();

  /** A directory that may hold a package's source. */
  private record Folder(Root root, String directory, String packageName) {
    SortedSet<String> files() {
      return Objects.requireNonNullElse(root.list(directory), Collections.emptySortedSet());
    }

    Stream<String> sources() {
      return files().stream().filter(file -> file.endsWith(EXTENSION));
    }
  }

  public PlaidPackages(SearchPath path, Charset encoding, Consumer<Diagnostic> report) {
    this.path = path;
    this.encoding = encoding;
    this.report = report;
    this.compiled = new CompiledPackages(path, report);
  }

  /** Includes a file that the user named. All of these come before any search. */
  public SourceUnit add(Path file) {
    SourceUnit unit = parse(file, problems -> SourceReader.read(file, encoding, problems));
    if (include(unit)) {
      for (TopLevel.Source declared : unit.declarations()) {
        if (declared.isPublic()) {
          export(declared);
        }
      }
      Path directory = Objects.requireNonNullElse(file.getParent(), Path.of(""));
      homes
          .computeIfAbsent(unit.packageName(), p -> new LinkedHashMap<>())
          .computeIfAbsent(directory, Root.Directory::new);
      sourceRoot(directory, unit.tree().packageName())
          .ifPresent(root -> sourceRoots.computeIfAbsent(root, Root.Directory::new));
    }
    return unit;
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

  private void export(TopLevel.Source declared) {
    Optional<TopLevel> first =
        namesOf(declared.packageName()).putIfAbsent(declared.name(), Optional.of(declared));
    if (first != null && first.orElse(null) instanceof TopLevel.Source other) {
      reportTwice(declared, other);
    }
  }

  private void reportTwice(TopLevel.Source declared, TopLevel.Source other) {
    report.accept(
        Diagnostic.error(
                declared.declaration().name().span(),
                declared.qualifiedName() + " is already declared")
            .withHint("the other declaration is at " + other.declaration().name().span()));
  }

  /** The files of the compilation. The list grows as names are found. */
  public List<SourceUnit> units() {
    return Collections.unmodifiableList(units);
  }

  public Optional<TopLevel> find(String packageName, String name) {
    Optional<TopLevel> found = namesOf(packageName).get(name);
    if (found == null) {
      found = search(packageName, name);
      namesOf(packageName).put(name, found);
    }
    return found;
  }

  private Map<String, Optional<TopLevel>> namesOf(String packageName) {
    return publicNames.computeIfAbsent(packageName, p -> new HashMap<>());
  }

  private Optional<TopLevel> search(String packageName, String name) {
    for (Folder folder : folders(packageName)) {
      Optional<PackageDescription> description = current(folder);
      if (description.isPresent()) {
        for (Export export : description.get().exports()) {
          if (export.name().equals(name)) {
            return Optional.of(new TopLevel.Compiled(packageName, export));
          }
        }
      } else if (holdsSource(folder)) {
        Optional<TopLevel> found = searchSource(folder, name);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<TopLevel> searchSource(Folder folder, String name) {
    TopLevel.Source found = null;
    for (String file : new LinkedHashSet<>(List.of(name + EXTENSION, PACKAGE_FILE))) {
      SourceUnit unit = folder.files().contains(file) ? unitOf(folder, file) : null;
      TopLevel.Source declared = unit == null ? null : unit.declaration(name);
      if (declared != null && found != null) {
        reportTwice(declared, found);
      } else if (declared != null) {
        found = declared;
      } else if (unit != null && unit.tree().damaged()) {
        // Its errors may be why the name is missing.
        include(unit);
      }
    }
    if (found != null) {
      include(found.unit());
      if (!homes.containsKey(folder.packageName())) {
        includeAll(folder);
      }
    }
    return Optional.ofNullable(found);
  }

  /**
   * Includes a package's source, wherever it is first found, though no name in it is needed yet.
   */
  public void includePackage(String packageName) {
    for (Folder folder : folders(packageName)) {
      if (homes.containsKey(packageName)
          || current(folder).isPresent()
          || (holdsSource(folder) && includeAll(folder))) {
        return;
      }
    }
  }

  private boolean includeAll(Folder folder) {
    List<SourceUnit> all =
        folder.sources().map(file -> unitOf(folder, file)).filter(Objects::nonNull).toList();
    all.forEach(this::include);
    return !all.isEmpty();
  }

  private boolean include(SourceUnit unit) {
    boolean isNew = included.add(unit);
    if (isNew) {
      units.add(unit);
      unit.problems().forEach(report);
    }
    return isNew;
  }

  private List<Folder> folders(String packageName) {
    String directory = packageName.replace('.', '/');
    List<Folder> folders = new ArrayList<>();
    homes
        .getOrDefault(packageName, Map.of())
        .values()
        .forEach(home -> folders.add(new Folder(home, "", packageName)));
    path.roots().forEach(root -> folders.add(new Folder(root, directory, packageName)));
    sourceRoots.values().forEach(root -> folders.add(new Folder(root, directory, packageName)));
    return folders;
  }

  private boolean holdsSource(Folder folder) {
    return path.holdsSource(folder.root()) || !path.roots().contains(folder.root());
  }

  /** The folder's package in compiled form, unless its source has changed since. */
  private Optional<PackageDescription> current(Folder folder) {
    Root root = folder.root();
    String description = PackageDescription.resourceName(folder.packageName());
    if (!path.roots().contains(root) || !root.has(description)) {
      return Optional.empty();
    }
    boolean stale =
        holdsSource(folder)
            && folder
                .sources()
                .anyMatch(file -> root.isNewer(Root.join(folder.directory(), file), description));
    return stale ? Optional.empty() : compiled.describe(root, folder.packageName());
  }

  /** A file of the folder, unless it plainly belongs to another package. */
  private @Nullable SourceUnit unitOf(Folder folder, String file) {
    String name = Root.join(folder.directory(), file);
    Path location = folder.root().locate(name);
    SourceUnit unit = parse(location, problems -> read(folder.root(), name, problems));
    boolean unknown = unit.tree().damaged() && unit.packageName().isEmpty();
    return unknown || unit.packageName().equals(folder.packageName()) ? unit : null;
  }

  private Optional<SourceFile> read(Root root, String name, Consumer<Diagnostic> problems) {
    try {
      return SourceReader.decode(root.locate(name), root.read(name), encoding, problems);
    } catch (IOException e) {
      problems.accept(
          Diagnostic.error(null, "cannot read " + root.locate(name) + ": " + e.getMessage()));
      return Optional.empty();
    }
  }

  private SourceUnit parse(
      Path file, java.util.function.Function<Consumer<Diagnostic>, Optional<SourceFile>> reader) {
    return parsed.computeIfAbsent(
        identity(file),
        key -> {
          List<Diagnostic> problems = new ArrayList<>();
          CompilationUnit tree =
              reader
                  .apply(problems::add)
                  .map(source -> Parser.parse(source, problems::add))
                  .orElseGet(
                      () ->
                          new CompilationUnit(
                              new SourceFile(file, ""), List.of(), List.of(), List.of(), true));
          return new SourceUnit(tree, problems);
        });
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  /** Whether there is a Plaid package of this name. */
  public boolean exists(String packageName) {
    return homes.containsKey(packageName)
        || compiled.names().contains(packageName)
        || folders(packageName).stream()
            .anyMatch(folder -> holdsSource(folder) && folder.sources().findAny().isPresent());
  }

  /** Whether the name is a package's, or could begin one. */
  public boolean isPrefix(String name) {
    return Stream.concat(homes.keySet().stream(), compiled.names().stream())
            .anyMatch(known -> (known + ".").startsWith(name + "."))
        || folders(name).stream()
            .anyMatch(folder -> folder.root().list(folder.directory()) != null);
  }

  /** Whether an error that has been reported may have hidden a name of the package. */
  public boolean isDamaged(String packageName, String name) {
    return compiled.isUnreadable(packageName)
        || units.stream()
            .filter(
                unit ->
                    unit.tree().damaged()
                        && (unit.packageName().equals(packageName) || unit.packageName().isEmpty()))
            .anyMatch(unit -> unit.isPackageFile() || unit.source().stem().equals(name));
  }

  /** A declaration of this name that its file keeps to itself, among the files read so far. */
  public List<TopLevel.Source> fileLocal(String packageName, String name) {
    return units.stream()
        .filter(unit -> unit.packageName().equals(packageName))
        .map(unit -> unit.declaration(name))
        .filter(declared -> declared != null && !declared.isPublic())
        .toList();
  }

  /** The package's likely public names and subpackages, for spelling hints. It includes no file. */
  public Set<String> names(String packageName) {
    Set<String> names = new HashSet<>();
    namesOf(packageName)
        .values()
        .forEach(found -> found.ifPresent(declared -> names.add(declared.name())));
    for (Folder folder : folders(packageName)) {
      current(folder)
          .ifPresent(
              description -> description.exports().forEach(export -> names.add(export.name())));
      if (holdsSource(folder)) {
        folder
            .sources()
            .forEach(file -> names.add(file.substring(0, file.length() - EXTENSION.length())));
        SourceUnit shared =
            folder.files().contains(PACKAGE_FILE) ? unitOf(folder, PACKAGE_FILE) : null;
        if (shared != null) {
          shared.declarations().forEach(declared -> names.add(declared.name()));
        }
      }
    }
    compiled.names().stream()
        .filter(name -> name.startsWith(packageName + "."))
        .forEach(
            name -> names.add(name.substring(packageName.length() + 1).replaceAll("\\..*", "")));
    return names;
  }

  /** The compiled parts of a package, anywhere on the path, that its source has not outdated. */
  public List<PackageDescription> compiledParts(String packageName) {
    return folders(packageName).stream().map(this::current).flatMap(Optional::stream).toList();
  }

  /** Whether a state of a compiled package that this compilation uses declares such a member. */
  public boolean compiledStateDeclares(String member) {
    return compiled
        .loaded()
        .flatMap(description -> description.states().stream())
        .anyMatch(state -> state.members().contains(member));
  }
}
