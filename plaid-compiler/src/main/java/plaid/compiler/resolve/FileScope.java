package plaid.compiler.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.load.TopLevel;
import plaid.compiler.parse.Parser;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.CompilationUnit.Import;
import plaid.compiler.syntax.Name;

/**
 * The outermost scope: the file, its single imports, its package, {@code plaid.lang}, and its
 * wildcard imports, in that order.
 */
final class FileScope extends Scope {
  private final SourceUnit unit;
  private final Namespaces namespaces;
  private final Consumer<Diagnostic> report;
  private final Map<String, Binding> singles = new HashMap<>();
  private final List<Binding> wildcards = new ArrayList<>();
  private final Map<String, Optional<Binding>> found = new HashMap<>();

  /** Single imports that failed, until something shows that the program needs them. */
  private final Map<String, Diagnostic> failedImports = new LinkedHashMap<>();

  private boolean damaged;

  FileScope(SourceUnit unit, Namespaces namespaces, Consumer<Diagnostic> report) {
    super(null);
    this.unit = unit;
    this.namespaces = namespaces;
    this.report = report;
    this.damaged = unit.tree().damaged();
    Map<String, String> imported = new HashMap<>();
    for (Import declaration : unit.tree().imports()) {
      if (declaration.wildcard()) {
        importAll(declaration);
      } else {
        importOne(declaration, imported);
      }
    }
  }

  private void importAll(Import declaration) {
    Binding container = follow(declaration.path(), report);
    if (container instanceof Binding.JavaType
        || (container instanceof Binding.Namespace space && namespaces.isPackage(space.name()))) {
      wildcards.add(container);
      return;
    }
    damaged = true;
    if (!(container instanceof Binding.Erroneous)) {
      report.accept(
          Namespaces.missingPackage(
              declaration.span(), Name.join(declaration.path()), Optional.empty()));
    }
  }

  private void importOne(Import declaration, Map<String, String> imported) {
    Name last = declaration.path().get(declaration.path().size() - 1);
    String qualified = Name.join(declaration.path());
    Binding binding =
        follow(declaration.path(), error -> failedImports.putIfAbsent(last.text(), error));
    String other = imported.putIfAbsent(last.text(), qualified);
    if (other == null) {
      singles.put(last.text(), binding);
    } else if (!other.equals(qualified) && !binding.equals(singles.get(last.text()))) {
      report.accept(
          Diagnostic.error(last.span(), last.text() + " is already imported, as " + other)
              .withHint("remove one import, and write that name in full where it is used"));
    }
  }

  private Binding follow(List<Name> path, Consumer<Diagnostic> failure) {
    Name root = path.get(0);
    Binding binding = namespaces.namespace(root.text());
    if (binding == null) {
      binding = namespaces.declaredIn("", root.text());
    }
    if (binding == null) {
      failure.accept(
          Namespaces.missingPackage(
              root.span().to(path.get(path.size() - 1).span()), Name.join(path), Optional.empty()));
      return new Binding.Erroneous();
    }
    for (Name name : path.subList(1, path.size())) {
      Binding next = namespaces.memberOf(binding, name.text());
      if (next == null && binding instanceof Binding.JavaType owner && !owner.type().isComplete()) {
        next = new Binding.JavaStatic(owner.type(), name.text());
      }
      if (next == null) {
        namespaces.missing(binding, name).ifPresent(failure);
        return new Binding.Erroneous();
      }
      binding = next;
    }
    return binding;
  }

  /**
   * Reports the imports that failed, once the file has been resolved. One whose name stands only in
   * type annotations is let pass, since those need not resolve.
   */
  void reportFailedImports(Set<String> usedNames) {
    if (failedImports.isEmpty()) {
      return;
    }
    Set<String> mentioned = Parser.namesOutsideImports(unit.tree());
    failedImports.forEach(
        (name, error) -> {
          if (!mentioned.contains(name) || usedNames.contains(name)) {
            report.accept(error);
          }
        });
  }

  @Override
  @Nullable Binding find(String name, boolean deferred) {
    Optional<Binding> binding = found.get(name);
    if (binding == null) {
      binding = Optional.ofNullable(search(name));
      found.put(name, binding);
    }
    return binding.orElse(null);
  }

  private @Nullable Binding search(String name) {
    TopLevel own = unit.declaration(name);
    Binding binding = own != null ? new Binding.Global(own) : singles.get(name);
    if (binding == null) {
      binding = namespaces.declaredIn(unit.packageName(), name);
    }
    if (binding == null) {
      binding = namespaces.declaredIn(Namespaces.LANG, name);
    }
    return binding != null ? binding : fromWildcards(name).stream().findFirst().orElse(null);
  }

  private List<Binding> fromWildcards(String name) {
    return wildcards.stream()
        .map(
            container ->
                container instanceof Binding.Namespace space
                    ? namespaces.declaredIn(space.name(), name)
                    : namespaces.memberOf(container, name))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** If a binding came from a wildcard import, everything that the wildcards offer for its name. */
  List<Binding> rivals(String name, Binding binding) {
    if (wildcards.size() < 2
        || unit.declaration(name) != null
        || singles.containsKey(name)
        || namespaces.declaredIn(unit.packageName(), name) != null
        || namespaces.declaredIn(Namespaces.LANG, name) != null) {
      return List.of();
    }
    List<Binding> offered = fromWildcards(name);
    return offered.contains(binding) ? offered : List.of();
  }

  /** The Plaid packages that the file imports by name. */
  Stream<String> importedPackages() {
    return Stream.concat(singles.values().stream(), wildcards.stream())
        .map(
            binding ->
                binding instanceof Binding.Namespace space
                    ? space.name()
                    : binding instanceof Binding.Global global
                        ? global.declaration().packageName()
                        : "")
        .filter(name -> !name.isEmpty() && namespaces.isPlaidPackage(name));
  }

  /** The qualified names of what the file imports from other Plaid packages. */
  Stream<String> namedImports() {
    return Stream.concat(singles.values().stream(), wildcards.stream())
        .flatMap(
            binding -> {
              if (binding instanceof Binding.Global global
                  && !global.declaration().packageName().equals(unit.packageName())) {
                return Stream.of(global.declaration().qualifiedName());
              }
              return binding instanceof Binding.Namespace space
                      && namespaces.isPlaidPackage(space.name())
                      && !space.name().equals(unit.packageName())
                  ? Stream.of(space.name())
                  : Stream.empty();
            });
  }

  /** Why a wildcard import may have failed to offer a name that its class does have. */
  Optional<String> incompleteWildcard(String name) {
    for (Binding container : wildcards) {
      if (container instanceof Binding.JavaType owner && !owner.type().isComplete()) {
        String type = owner.type().binaryName().replace('$', '.');
        return Optional.of(
            "not every member of "
                + type
                + " can be seen; if this is one, add import "
                + type
                + "."
                + name
                + ";");
      }
    }
    return Optional.empty();
  }

  /** Whether an error in a package that the file sees may have hidden the name. */
  boolean mayBeHidden(String name) {
    return namespaces.isDamaged(unit.packageName(), name)
        || namespaces.isDamaged(Namespaces.LANG, name)
        || wildcards.stream()
            .anyMatch(
                container ->
                    container instanceof Binding.Namespace space
                        && namespaces.isDamaged(space.name(), name));
  }

  @Override
  Collection<String> names() {
    Set<String> names = new HashSet<>(singles.keySet());
    unit.declarations().forEach(declared -> names.add(declared.name()));
    names.addAll(namespaces.names(new Binding.Namespace(Namespaces.LANG)));
    if (!unit.packageName().isEmpty()) {
      names.addAll(namespaces.names(new Binding.Namespace(unit.packageName())));
    }
    wildcards.forEach(container -> names.addAll(namespaces.names(container)));
    return names;
  }

  @Override
  boolean isDamaged() {
    return damaged;
  }

  @Override
  FileScope file() {
    return this;
  }

  SourceUnit unit() {
    return unit;
  }
}
