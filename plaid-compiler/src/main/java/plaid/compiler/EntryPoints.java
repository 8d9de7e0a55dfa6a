package plaid.compiler;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import plaid.compiler.load.PlaidPackages;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.load.TopLevel;
import plaid.compiler.source.Diagnostic;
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
   */
  static Optional<TopLevel> named(
      String name, PlaidPackages packages, Consumer<Diagnostic> report) {
    int dot = name.lastIndexOf('.');
    String prefix = dot < 0 ? "" : name.substring(0, dot);
    String last = name.substring(dot + 1);
    Optional<TopLevel> found =
        packages
            .find(prefix, last)
            .filter(EntryPoints::isCallable)
            .or(() -> function(name, MAIN, packages))
            .or(
                () ->
                    prefix.isEmpty()
                        ? sole(packages.fileLocal(prefix, last))
                        : function(prefix, last, packages));
    if (found.isEmpty() && !packages.isDamaged(name, MAIN) && !packages.isDamaged(prefix, last)) {
      report.accept(missing(name, prefix, last, packages));
    }
    return found;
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

  private static Optional<TopLevel> sole(List<TopLevel.Source> candidates) {
    return candidates.size() == 1
        ? Optional.<TopLevel>of(candidates.get(0)).filter(EntryPoints::isCallable)
        : Optional.empty();
  }

  private static boolean isCallable(TopLevel declared) {
    return declared.kind() != Kind.STATE;
  }

  private static Diagnostic missing(
      String name, String prefix, String last, PlaidPackages packages) {
    if (packages.exists(name)) {
      return Diagnostic.error(null, "package " + name + " has no public main")
          .withHint(
              "declare method main() in main.plaid or package.plaid, or name a function, as in "
                  + name
                  + ".start");
    } else if (!prefix.isEmpty() && packages.exists(prefix)) {
      return Diagnostic.error(null, "package " + prefix + " has no public function " + last)
          .withHint(
              Spelling.suggestion(last, packages.names(prefix))
                  .orElse("a function is public if it is in " + last + ".plaid or package.plaid"));
    }
    return Diagnostic.error(null, "cannot find package " + name)
        .withHint(
            "name the directory or jar that holds it with --plaidpath or PLAIDPATH; a file's name ends in .plaid");
  }
}
