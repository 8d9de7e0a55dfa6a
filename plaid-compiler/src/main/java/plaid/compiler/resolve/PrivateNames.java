package plaid.compiler.resolve;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Privates;

/**
 * Decides whether {@code o.name} means a private field, and notices one that is used from outside.
 */
final class PrivateNames {
  private final Resolution resolution;
  private final NameResolver names;

  PrivateNames(Resolution resolution, NameResolver names) {
    this.resolution = resolution;
    this.names = names;
  }

  void resolve(Expr.Select select, Scope scope) {
    String name = select.name().text();
    String key = scope.privateKey(name);
    Binding receiver = resolution.binding(Expr.withoutCasts(select.receiver()));
    if (resolution.binding(select) != null || receiver instanceof Binding.JavaType) {
      return;
    }
    Map<String, Located> own = innermostMembers(scope);
    if (key != null && receiver instanceof Binding.This self && own.containsKey(name)) {
      names.bind(select, new Binding.Member(self.receiver(), key, null), scope);
    } else if (key != null) {
      resolution.memberNames.put(select, key + Privates.OR_PUBLIC);
    } else if (receiver instanceof Binding.This) {
      hidden(own.values(), select.name())
          .ifPresent(error -> names.reportUnlessDeclared(name, error));
    } else if (origin(select.receiver(), receiver) instanceof Expr.New creation) {
      hidden(resolution.states().evaluate(creation.state(), scope).value().members(), select.name())
          .ifPresent(error -> names.reportUnlessDeclared(name, error));
    }
  }

  /** The expression that a receiver certainly has its value from. */
  private static @Nullable Expr origin(Expr receiver, @Nullable Binding binding) {
    return binding instanceof Binding.Local local && !local.variable().isMutable()
        ? local.variable().initializer()
        : Expr.withoutCasts(receiver);
  }

  static Map<String, Located> innermostMembers(Scope scope) {
    return scope.levels().stream()
        .map(Scope::members)
        .filter(members -> !members.isEmpty())
        .findFirst()
        .orElse(Map.of());
  }

  /** The error for a name that only a private field among these members has. */
  static Optional<Diagnostic> hidden(Collection<Located> members, Name name) {
    return members.stream()
        .filter(
            field ->
                Privates.isKey(field.member().name())
                    && Privates.nameOf(field.member().name()).equals(name.text()))
        .findFirst()
        .map(
            field ->
                Diagnostic.error(
                        name.span(), name.text() + " is private to " + Privates.owner(field))
                    .withHint(Privates.advice(name.text())));
  }
}
