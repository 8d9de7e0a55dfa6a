package plaid.compiler.resolve;

import java.util.List;
import java.util.Optional;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.Name;
import plaid.runtime.internal.value.Spelling;

/** The diagnostics for a name that nothing declares, with hints at what was meant. */
public final class UnknownNames {
  private static final String UNKNOWN = "unknown name ";
  private static final String GUESSED =
      " is taken as a member of this, but no known state declares it";

  private static final List<String> COMMON_JAVA =
      List.of(
          "java.lang",
          "java.util",
          "java.io",
          "java.nio.file",
          "java.math",
          "java.time",
          "plaid.runtime");
  private static final List<String> LIBRARY =
      List.of("plaid.collections", "plaid.text", "plaid.io", "plaid.test", "plaid.lang.math");

  /** A hint takes a search of the library, the JDK and the scope, and nobody reads more. */
  private static final int MOST_HINTS = 200;

  private final Namespaces namespaces;
  private int hints;

  UnknownNames(Namespaces namespaces) {
    this.namespaces = namespaces;
  }

  /** Whether a diagnostic is one of these, which the REPL must know. Its span is then the name. */
  public static boolean isAbout(Diagnostic diagnostic) {
    return diagnostic.message().startsWith(UNKNOWN) || diagnostic.message().endsWith(GUESSED);
  }

  Diagnostic error(Name name, Scope scope) {
    return Diagnostic.error(name.span(), UNKNOWN + name.text()).withHint(hint(name.text(), scope));
  }

  /** The warning for a name that was taken for a member. */
  Diagnostic guess(Name name, Scope scope) {
    String advice = "declare it, or write this." + name.text() + " if it is added at run time";
    return Diagnostic.warning(name.span(), name.text() + GUESSED)
        .withHint(hint(name.text(), scope).orElse(advice));
  }

  private Optional<String> hint(String name, Scope scope) {
    if (hints++ >= MOST_HINTS) {
      return Optional.empty();
    }
    return Habits.ofWord(name)
        .or(() -> libraryImport(name))
        .or(() -> javaImport(name))
        .or(() -> packageImport(name, scope))
        .or(() -> namespaces.notPublic(scope.file().unit().packageName(), name))
        .or(
            () ->
                Spelling.suggestion(
                    name,
                    scope.levels().stream().flatMap(level -> level.names().stream()).toList()))
        .or(() -> scope.file().incompleteWildcard(name));
  }

  private Optional<String> packageImport(String name, Scope scope) {
    return !name.equals(scope.file().unit().packageName()) && namespaces.isPlaidPackage(name)
        ? Optional.of("to use the package as a value, add import " + name + ";")
        : Optional.empty();
  }

  private Optional<String> libraryImport(String name) {
    return LIBRARY.stream()
        .filter(library -> namespaces.offers(library, name))
        .findFirst()
        .map(
            library ->
                "it is in the library; add import "
                    + library
                    + "."
                    + name
                    + ";"
                    + javaImport(name).map(java -> " or, " + java).orElse(""));
  }

  private Optional<String> javaImport(String name) {
    return COMMON_JAVA.stream()
        .filter(javaPackage -> namespaces.declaredIn(javaPackage, name) != null)
        .findFirst()
        .map(javaPackage -> "to use the Java class, add import " + javaPackage + "." + name + ";");
  }
}
