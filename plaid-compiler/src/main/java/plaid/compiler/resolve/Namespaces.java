package plaid.compiler.resolve;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.JavaClass;
import plaid.compiler.load.JavaClasses;
import plaid.compiler.load.PackageCatalog;
import plaid.compiler.load.PlaidPackages;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Name;
import plaid.runtime.internal.value.Spelling;

/** Looks one name up in a package or a Java class. */
final class Namespaces {
  static final String LANG = "plaid.lang";
  private static final String LANG_ALIAS = "plaid.lang.globals";

  /** A class is a value too, so the methods of {@link Class} can be called on it. */
  private static final Set<String> OF_EVERY_CLASS =
      Stream.concat(
              Stream.of("new", "asInstanceOf"),
              Stream.of(Class.class.getMethods()).map(method -> method.getName()))
          .collect(Collectors.toUnmodifiableSet());

  private final PlaidPackages plaid;
  private final PackageCatalog catalog;
  private final JavaClasses java;

  Namespaces(PlaidPackages plaid, JavaClasses java) {
    this.plaid = plaid;
    this.catalog = plaid.catalog();
    this.java = java;
  }

  /** A package's declaration or Java class. */
  @Nullable Binding declaredIn(String packageName, String name) {
    return plaid
        .find(packageName, name)
        .<Binding>map(Binding.Global::new)
        .or(() -> java.find(packageName, name).map(Binding.JavaType::new))
        .orElse(null);
  }

  /** What could begin a qualified name. */
  @Nullable Binding namespace(String name) {
    if (name.equals(LANG_ALIAS)) {
      return new Binding.Namespace(LANG);
    }
    return catalog.isPrefix(name) || java.isPrefix(name) ? new Binding.Namespace(name) : null;
  }

  /** What {@code container.name} is; a declaration comes before a package of the same name. */
  @Nullable Binding memberOf(Binding container, String name) {
    if (container instanceof Binding.Namespace space) {
      Binding declared = declaredIn(space.name(), name);
      return declared != null ? declared : namespace(space.name() + "." + name);
    } else if (container instanceof Binding.JavaType owner) {
      if (owner.type().staticMembers().contains(name)) {
        return new Binding.JavaStatic(owner.type(), name);
      }
      return java.find(owner.type(), name).map(Binding.JavaType::new).orElse(null);
    }
    return null;
  }

  /** Whether a Java class certainly has no such member. */
  static boolean lacks(JavaClass type, String name) {
    return type.isComplete()
        && !type.staticMembers().contains(name)
        && !type.nested().containsKey(name)
        && !OF_EVERY_CLASS.contains(name);
  }

  boolean isPackage(String name) {
    return catalog.exists(name) || java.exists(name);
  }

  /** Whether a Plaid package has a public name. Asking does not include the package. */
  boolean offers(String packageName, String name) {
    return catalog.names(packageName).contains(name);
  }

  void include(String packageName) {
    plaid.includePackage(packageName);
  }

  boolean isPlaidPackage(String name) {
    return catalog.exists(name);
  }

  boolean isDamaged(String packageName, String name) {
    return plaid.isDamaged(packageName, name);
  }

  Set<String> names(Binding container) {
    Set<String> names = new HashSet<>();
    if (container instanceof Binding.Namespace space) {
      names.addAll(catalog.names(space.name()));
      names.addAll(java.names(space.name()));
    } else if (container instanceof Binding.JavaType owner) {
      names.addAll(owner.type().staticMembers());
      names.addAll(owner.type().nested().keySet());
    }
    return names;
  }

  /** The error for a name that a package or class lacks; none if an earlier error explains it. */
  Optional<Diagnostic> missing(Binding container, Name name) {
    Optional<String> spelling = Spelling.suggestion(name.text(), names(container));
    if (container instanceof Binding.JavaType owner) {
      String message =
          "Java class " + owner.type().binaryName() + " has no public static member " + name.text();
      return Optional.of(Diagnostic.error(name.span(), message).withHint(spelling));
    }
    if (!(container instanceof Binding.Namespace space)) {
      return Optional.of(
          Diagnostic.error(
              name.span(),
              "cannot import "
                  + name.text()
                  + ": only a package or a Java class has names to import"));
    }
    if (isDamaged(space.name(), name.text())) {
      return Optional.empty();
    } else if (!isPackage(space.name())) {
      return Optional.of(missingPackage(name.span(), space.name() + "." + name.text(), spelling));
    }
    include(space.name());
    Diagnostic error =
        Diagnostic.error(name.span(), "package " + space.name() + " has no public " + name.text());
    return Optional.of(error.withHint(notPublic(space.name(), name.text()).or(() -> spelling)));
  }

  static Diagnostic missingPackage(Span span, String name, Optional<String> spelling) {
    return Diagnostic.error(span, "cannot find package " + name)
        .withHint(
            spelling.orElse(
                "put its directory or jar on --plaidpath or PLAIDPATH, a Java library on -cp, or either among the Maven dependencies"));
  }

  /** Explains why a declaration in another file cannot be seen, if there is one. */
  Optional<String> notPublic(String packageName, String name) {
    return plaid.fileLocal(packageName, name).stream()
        .findFirst()
        .or(() -> catalog.fileLocal(packageName, name))
        .map(
            local ->
                name
                    + " is local to "
                    + local.unit().source().fileName()
                    + "; to make it public, move it to "
                    + name
                    + ".plaid or package.plaid")
        .or(
            () ->
                catalog.misplaced(packageName, name).map(unit -> misplacement(unit, packageName)));
  }

  private static String misplacement(SourceUnit unit, String packageName) {
    String actual = unit.packageName().isEmpty() ? "no package" : "package " + unit.packageName();
    String remedy =
        packageName.isEmpty()
            ? "import it from there"
            : "begin it with package " + packageName + ";";
    return unit.source().path() + " declares it, but in " + actual + "; " + remedy;
  }
}
