package plaid.compiler;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import plaid.compiler.load.PackageCatalog;
import plaid.compiler.load.PlaidPackages;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.load.TopLevel;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.Declaration;
import plaid.runtime.internal.description.PackageDescription.Kind;
import plaid.runtime.internal.value.Spelling;

/** Finds the function that a program starts at. */
final class EntryPoints {
  private static final String MAIN = "main";

  private EntryPoints() {}

  static Optional<TopLevel> mainOf(SourceUnit script) {
    return Optional.<TopLevel>ofNullable(script.declaration(MAIN)).filter(EntryPoints::isCallable);
  }

  /**
   * Reads a name as {@code package.function}, or failing that as a package that has a {@code main}.
   * A given file that has a {@code main} goes by its stem too, and if no other has one, by {@code
   * main}.
   */
  static Optional<TopLevel> named(
      String name, List<SourceUnit> given, PlaidPackages packages, Consumer<Diagnostic> report) {
    int dot = name.lastIndexOf('.');
    String prefix = dot < 0 ? "" : name.substring(0, dot);
    String last = name.substring(dot + 1);
    Optional<TopLevel> found =
        script(given, unit -> unit.packageName().isEmpty() && unit.source().stem().equals(name))
            .or(() -> packages.find(prefix, last).filter(EntryPoints::isCallable))
            .or(() -> function(name, MAIN, packages))
            .or(
                () ->
                    prefix.isEmpty()
                        ? sole(packages.fileLocal(prefix, last))
                        : function(prefix, last, packages))
            .or(
                () ->
                    script(given, unit -> name.equals(MAIN) || name.equals(unit.source().stem())));
    found.flatMap(EntryPoints::tooManyParameters).ifPresent(report);
    if (found.isEmpty() && !packages.isDamaged(name, MAIN) && !packages.isDamaged(prefix, last)) {
      report.accept(missing(name, prefix, last, packages));
    }
    return found;
  }

  private static Optional<TopLevel> script(List<SourceUnit> given, Predicate<SourceUnit> isMeant) {
    return sole(given.stream().filter(isMeant).flatMap(unit -> mainOf(unit).stream()).toList());
  }

  static Optional<Diagnostic> tooManyParameters(TopLevel function) {
    int count = 0;
    if (function instanceof TopLevel.Source source
        && source.declaration() instanceof Declaration.Method method) {
      count = method.signature().parameters().size();
    } else if (function instanceof TopLevel.Compiled compiled && function.kind() == Kind.METHOD) {
      count = compiled.export().detail().size();
    }
    return count <= 1
        ? Optional.empty()
        : Optional.of(
            Diagnostic.error(
                    function instanceof TopLevel.Source source ? source.place() : null,
                    "cannot start "
                        + function.qualifiedName()
                        + ": it has "
                        + count
                        + " parameters")
                .withHint(
                    "a program starts at a function with none, or one for the array of arguments"));
  }

  /** A function that is local to its file can be started too, if only one file has it. */
  private static Optional<TopLevel> function(
      String packageName, String name, PlaidPackages packages) {
    Optional<TopLevel> found = packages.find(packageName, name).filter(EntryPoints::isCallable);
    if (found.isEmpty()) {
      packages.includePackage(packageName);
    }
    return found.or(() -> sole(packages.fileLocal(packageName, name)));
  }

  private static Optional<TopLevel> sole(List<? extends TopLevel> candidates) {
    return candidates.size() == 1
        ? Optional.<TopLevel>of(candidates.get(0)).filter(EntryPoints::isCallable)
        : Optional.empty();
  }

  private static boolean isCallable(TopLevel declared) {
    return declared.kind() != Kind.STATE;
  }

  private static Diagnostic missing(
      String name, String prefix, String last, PlaidPackages packages) {
    PackageCatalog catalog = packages.catalog();
    List<TopLevel.Source> rivals =
        catalog.exists(name) ? packages.fileLocal(name, MAIN) : packages.fileLocal(prefix, last);
    if (rivals.size() > 1) {
      List<String> files = rivals.stream().map(rival -> rival.unit().source().fileName()).toList();
      return Diagnostic.error(
              null,
              name
                  + " is ambiguous: "
                  + rivals.get(0).name()
                  + " is declared in "
                  + String.join(" and ", files))
          .withHint("name the file that you mean, as in " + rivals.get(0).unit().source().path());
    } else if (catalog.exists(name)) {
      return Diagnostic.error(null, "package " + name + " has no public main")
          .withHint(
              "declare method main() in main.plaid or package.plaid, or name a function, as in "
                  + name
                  + ".start");
    } else if (!prefix.isEmpty() && catalog.exists(prefix)) {
      return Diagnostic.error(null, "package " + prefix + " has no public function " + last)
          .withHint(
              Spelling.suggestion(last, catalog.names(prefix))
                  .orElse("a function is public if it is in " + last + ".plaid or package.plaid"));
    }
    return Diagnostic.error(null, "cannot find package " + name)
        .withHint(
            "name the directory or jar that holds it with --plaidpath or PLAIDPATH; a file's name ends in .plaid");
  }
}
