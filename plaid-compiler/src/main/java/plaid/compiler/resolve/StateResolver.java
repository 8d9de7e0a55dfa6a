package plaid.compiler.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.resolve.InitializerScope.Setting;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;
import plaid.compiler.syntax.StateExpr;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Lookup;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Privates;

/** Walks state expressions, giving each method and initialiser the scope that it is due. */
final class StateResolver {
  private final Resolution resolution;
  private final KnownStates known;
  private final NameResolver names;
  private final ExpressionResolver expressions;
  private final Consumer<Diagnostic> report;
  private final DeclarationChecks checks;

  /**
   * The declaration or the site that is being walked.
   *
   * @param members all that its objects are known to have
   * @param before the members of the parts that have been passed
   */
  private record Whole(
      @Nullable StateSymbol symbol,
      Setting setting,
      Scope scope,
      Map<String, Located> members,
      Map<String, Located> before) {}

  StateResolver(
      Resolution resolution,
      NameResolver names,
      ExpressionResolver expressions,
      Consumer<Diagnostic> report) {
    this.resolution = resolution;
    this.known = resolution.states();
    this.names = names;
    this.expressions = expressions;
    this.report = report;
    this.checks = new DeclarationChecks(report);
  }

  void site(StateExpr state, Scope scope) {
    String suffix = KnownStates.privateSuffix(state, scope);
    Map<String, Located> members =
        seen(known.evaluate(state, scope).value(), key -> key.member().name().endsWith(suffix));
    walk(state, new Whole(null, Setting.SITE, scope, members, new HashMap<>()));
    checks.accessedNames(List.of(state));
  }

  /** The visible members, and under their own names too, the private ones that pass a test. */
  private static Map<String, Located> seen(ObjectValue value, Predicate<Located> isSeen) {
    Map<String, Located> members = Lookup.visible(value);
    for (Located member : List.copyOf(members.values())) {
      if (Privates.isKey(member.member().name()) && isSeen.test(member)) {
        members.put(Privates.nameOf(member.member().name()), member);
      }
    }
    return members;
  }

  void declaration(StateSymbol symbol, Setting setting) {
    resolution.declaredStates.add(symbol);
    ObjectValue value = known.of(symbol).value();
    Dimension own = symbol.isTagged() ? value.soleDimension() : null;
    String suffix = KnownStates.privateSuffix(symbol);
    Predicate<Located> isSeen =
        key ->
            key.member().name().endsWith(suffix)
                || (own != null
                    && key.root() == own.root()
                    && KnownStates.isInherited(key, symbol.scope()));
    Whole whole = new Whole(symbol, setting, symbol.scope(), seen(value, isSeen), new HashMap<>());
    checks.accessedNames(
        Stream.of(symbol.declaration().parent(), symbol.declaration().body())
            .filter(Objects::nonNull)
            .toList());
    Declaration.State declaration = symbol.declaration();
    if (declaration.parent() != null) {
      walk(declaration.parent(), whole);
      if (!declaration.tagged()) {
        report.accept(
            Diagnostic.error(
                    declaration.parent().span(),
                    "a stateval has no tag, so it cannot be a case of another state")
                .withHint("declare " + symbol.name() + " with state"));
      }
    }
    if (declaration.body() != null) {
      walk(declaration.body(), whole);
    }
  }

  private void walk(StateExpr state, Whole whole) {
    if (state instanceof StateExpr.Operand operand) {
      expressions.resolve(operand.value(), whole.scope());
      checkOperand(operand.value());
    } else if (state instanceof StateExpr.Members block) {
      block(block, false, whole);
    } else if (state instanceof StateExpr.Specialization specialization) {
      walk(specialization.base(), whole);
      block(specialization.members(), true, whole);
    } else {
      StateExpr.partsOf(state).forEach(part -> walk(part, whole));
      return;
    }
    if (whole.setting() != Setting.SITE) {
      Predicate<Located> isSeen =
          key -> {
            Located own = whole.members().get(Privates.nameOf(key.member().name()));
            return own != null && own.member().name().equals(key.member().name());
          };
      whole.before().putAll(seen(known.of(state).value(), isSeen));
    }
  }

  private void checkOperand(Expr operand) {
    if (resolution.binding(operand) instanceof Binding.JavaType java
        && !java.type().isInterface()) {
      String name = operand.span().text();
      report.accept(
          Diagnostic.error(
                  operand.span(),
                  name + " is a Java class, and only a Java interface can be part of a state")
              .withHint("to make an instance, write " + name + ".new(...)"));
    }
  }

  private void block(StateExpr.Members syntax, boolean specializes, Whole whole) {
    List<Declaration> declarations = syntax.declarations();
    Map<String, Integer> positions = new HashMap<>();
    InitializerScope.Block block =
        new InitializerScope.Block(
            syntax, whole.setting(), specializes, whole.before(), whole.members(), positions);
    for (int i = 0; i < declarations.size(); i++) {
      Declaration declaration = declarations.get(i);
      if (declaration instanceof Declaration.Field || declaration instanceof Declaration.State) {
        positions.putIfAbsent(declaration.name().text(), i);
      }
      if (declaration instanceof Declaration.State nested) {
        known.enclose(
            nested, new LocalScope(new InitializerScope(whole.scope(), block, i, known), true));
      }
    }
    checks.duplicates(declarations);
    for (int i = 0; i < declarations.size(); i++) {
      Declaration declaration = declarations.get(i);
      if (known.keyOf(declaration) == null) {
        names.declareMember(Declaration.newNameOf(declaration).text());
      }
      checks.placement(
          declaration,
          specializes ? DeclarationChecks.Place.SPECIALIZATION : DeclarationChecks.Place.STATE);
      Expr owner = Declaration.ownerOf(declaration);
      if (owner != null) {
        expressions.resolve(owner, whole.scope());
      }
      if (declaration instanceof Declaration.Field field && field.initializer() != null) {
        expressions.resolve(
            field.initializer(), new InitializerScope(whole.scope(), block, i, known));
      } else if (declaration instanceof Declaration.Method method && method.body() != null) {
        Variable self = new Variable(new Name("self", method.name().span()), false, null, null);
        resolution.receivers.put(method, self);
        resolution.openKeys.put(method, openKeys(whole));
        Receiver receiver = new Receiver.Self(self, method, whole.symbol());
        expressions.function(
            method.signature(),
            method.body(),
            new MethodScope(whole.scope(), receiver, whole.members(), syntax.damaged()));
      } else if (declaration instanceof Declaration.State nested) {
        declaration(known.symbol(nested), Setting.DECLARED);
      }
    }
  }

  /**
   * The keys that the methods of a stateval or a site may find changed, if it is composed twice.
   */
  private static List<String> openKeys(Whole whole) {
    return whole.members().entrySet().stream()
        .filter(
            member ->
                !Privates.isKey(member.getKey())
                    && Privates.isOpen(member.getValue().member().name()))
        .map(member -> member.getValue().member().name())
        .toList();
  }
}
