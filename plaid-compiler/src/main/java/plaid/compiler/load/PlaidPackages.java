package plaid.compiler.load;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.CompiledPackages.Part;
import plaid.compiler.source.Diagnostic;
import plaid.runtime.internal.description.PackageDescription;
import plaid.runtime.internal.description.PackageDescription.Export;

/**
 * The Plaid packages of a compilation, and the files that it has come to include.
 *
 * <p>A public name is looked for in the files that were given, and then in the {@link Folders} of
 * its package. In each, what is compiled comes before source. The first declaration found hides any
 * later one.
 *
 * <p>Finding a name in source brings that source into the compilation: the whole folder, whose
 * fields must all be initialised; or, for the package of a given file, just the file that has the
 * name, since scripts that have nothing to do with one another often share a directory. Finding it
 * compiled brings in any source of the packages that the compiled one uses.
 */
public final class PlaidPackages {
  private final Consumer<Diagnostic> report;
  private final boolean opensTyped;
  private final Folders folders;
  private final SourceUnits sources;
  private final CompiledPackages compiled;
  private final PackageCatalog catalog;
  private final List<SourceUnit> units = new ArrayList<>();
  private final Set<SourceUnit> included = new HashSet<>();
  private final Set<String> includedPackages = new HashSet<>();
  private final Set<Folder> usedFolders = new HashSet<>();
  private final Map<String, Map<String, Optional<TopLevel>>> publicNames = new HashMap<>();

  /** A declaration, and where it was found. */
  private record Found(Folder folder, TopLevel declared) {}

  /**
   * Starts with no files.
   *
   * @param output the directory that the result is going to be written to, if that is known
   * @param opensTyped whether a compiled package that has kept its sources is taken as those
   */
  public PlaidPackages(
      SearchPath path,
      @Nullable Path output,
      Charset encoding,
      boolean opensTyped,
      Consumer<Diagnostic> report) {
    this.opensTyped = opensTyped;
    this.report = report;
    this.folders = new Folders(path, output);
    this.sources = new SourceUnits(path.disk(), encoding);
    this.compiled = new CompiledPackages(path, folders, report);
    this.catalog = new PackageCatalog(folders, sources, compiled);
  }

  public PackageCatalog catalog() {
    return catalog;
  }

  /** Includes a file that the user named. All of these come before any search. */
  public SourceUnit add(Path file) {
    SourceUnit unit = sources.at(file);
    if (include(unit)) {
      unit.publicDeclarations().forEach(this::export);
      folders.addHome(file, unit);
    }
    return unit;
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
        Diagnostic.error(declared.place(), declared.qualifiedName() + " is already declared")
            .withHint("the other declaration is at " + other.place()));
  }

  /** The files of the compilation. The list grows as names are found. */
  public List<SourceUnit> units() {
    return Collections.unmodifiableList(units);
  }

  public Optional<TopLevel> find(String packageName, String name) {
    Optional<TopLevel> known = namesOf(packageName).get(name);
    if (known != null) {
      return known;
    }
    // The errors of a damaged file may be why the name is not in it.
    Optional<Found> found = search(packageName, name, this::include);
    namesOf(packageName).put(name, found.map(Found::declared));
    found.ifPresent(this::use);
    return found.map(Found::declared);
  }

  private Map<String, Optional<TopLevel>> namesOf(String packageName) {
    return publicNames.computeIfAbsent(packageName, p -> new HashMap<>());
  }

  private Optional<Found> search(String packageName, String name, Consumer<SourceUnit> damaged) {
    for (Folder folder : folders.of(packageName)) {
      Part part = compiled.partsOf(packageName).get(folder);
      Export export = part == null ? null : part.exports().get(name);
      TopLevel declared =
          export == null ? searchSource(folder, name, damaged) : declaration(folder, export);
      if (declared != null) {
        return Optional.of(new Found(folder, declared));
      }
    }
    return Optional.empty();
  }

  private TopLevel declaration(Folder folder, Export export) {
    for (SourceUnit unit : keptUnits(folder)) {
      TopLevel.Source declared = unit.declaration(export.name());
      if (declared != null && declared.isPublic()) {
        return declared;
      }
    }
    return new TopLevel.Compiled(folder.packageName(), export);
  }

  private List<SourceUnit> keptUnits(Folder folder) {
    Part part = compiled.partsOf(folder.packageName()).get(folder);
    return opensTyped && part != null
        ? sources.kept(folder, part.description().sources())
        : List.of();
  }

  /** Whether a compiled package that has been looked at has passed the typed check. */
  public boolean hasMetTypedPackage() {
    return compiled.loaded().anyMatch(description -> !description.sources().isEmpty());
  }

  private @Nullable TopLevel searchSource(
      Folder folder, String name, Consumer<SourceUnit> damaged) {
    TopLevel.Source found = null;
    for (String file : List.of(name + Folder.EXTENSION, Folder.PACKAGE_FILE)) {
      SourceUnit unit = sources.in(folder, file);
      TopLevel.Source declared = unit == null ? null : unit.declaration(name);
      if (declared != null && found != null) {
        reportTwice(declared, found);
      } else if (declared != null) {
        found = declared;
      } else if (unit != null && unit.tree().damaged()) {
        damaged.accept(unit);
      }
    }
    return found;
  }

  private void use(Found found) {
    if (found.declared() instanceof TopLevel.Source declared) {
      include(declared.unit());
    }
    include(found.folder());
  }

  /** Includes a package from wherever it is first found, though no name in it is needed yet. */
  public void includePackage(String packageName) {
    if (includedPackages.add(packageName)) {
      folders.of(packageName).stream()
          .filter(
              folder ->
                  compiled.partsOf(packageName).containsKey(folder)
                      || !sources.in(folder).isEmpty())
          .findFirst()
          .ifPresent(this::include);
    }
  }

  private void include(Folder folder) {
    if (!usedFolders.add(folder)) {
      return;
    }
    Part part = compiled.partsOf(folder.packageName()).get(folder);
    if (part != null) {
      keptUnits(folder).forEach(this::include);
      part.description().imports().forEach(this::includePackage);
    } else if (!folders.givenPackages().contains(folder.packageName())) {
      for (SourceUnit unit : sources.in(folder)) {
        boolean isHidden = !unit.publicDeclarations().isEmpty() && exports(unit).isEmpty();
        if (!isHidden) {
          include(unit);
        }
      }
    }
  }

  private boolean include(SourceUnit unit) {
    boolean isNew = included.add(unit);
    if (isNew) {
      units.add(unit);
      unit.problems().forEach(report);
    }
    return isNew;
  }

  /** The public declarations of a file that no earlier one hides. It includes no file. */
  public List<TopLevel.Source> exports(SourceUnit unit) {
    return unit.publicDeclarations().stream()
        .filter(
            declared ->
                first(unit.packageName(), declared.name()).map(declared::equals).orElse(true))
        .toList();
  }

  private Optional<TopLevel> first(String packageName, String name) {
    Optional<TopLevel> known = namesOf(packageName).get(name);
    return known != null ? known : search(packageName, name, damaged -> {}).map(Found::declared);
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

  /**
   * The declarations of this name that their files keep to themselves, among the included files.
   */
  public List<TopLevel.Source> fileLocal(String packageName, String name) {
    return units.stream().flatMap(unit -> unit.fileLocal(packageName, name).stream()).toList();
  }

  /**
   * The compiled parts of a package, anywhere on the path, that this compilation does not renew.
   */
  public List<PackageDescription> compiledParts(String packageName) {
    return compiled.partsOf(packageName).values().stream().map(Part::description).toList();
  }

  /** The descriptions on the path that this compilation's own take the place of. */
  public List<Path> outdatedDescriptions() {
    return units.stream()
        .map(SourceUnit::packageName)
        .distinct()
        .flatMap(folders::outdatedDescriptions)
        .sorted()
        .toList();
  }

  /** Whether a state of a compiled package that this compilation uses declares such a member. */
  public boolean compiledStateDeclares(String member) {
    return compiled
        .loaded()
        .flatMap(description -> description.states().stream())
        .anyMatch(state -> state.members().contains(member));
  }
}
