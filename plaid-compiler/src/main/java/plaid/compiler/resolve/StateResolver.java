package plaid.compiler.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import plaid.compiler.resolve.InitializerScope.Setting;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;
import plaid.compiler.syntax.StateExpr;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Lookup;
import plaid.runtime.internal.model.Member;

/** Walks state expressions, giving each method and initialiser the scope that it is due. */
final class StateResolver {
  private final Resolution resolution;
  private final KnownStates known;
  private final NameResolver names;
  private final ExpressionResolver expressions;
  private final Consumer<Diagnostic> report;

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
  }

  void site(StateExpr state, Scope scope) {
    walk(
        state,
        new Whole(
            null,
            Setting.SITE,
            scope,
            Lookup.visible(known.evaluate(state, scope).value()),
            new HashMap<>()));
  }

  void declaration(StateSymbol symbol, Setting setting) {
    resolution.declaredStates.add(symbol);
    Whole whole =
        new Whole(
            symbol,
            setting,
            symbol.scope(),
            Lookup.visible(known.of(symbol).value()),
            new HashMap<>());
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
      whole.before().putAll(Lookup.visible(known.of(state).value()));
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
    checkDuplicates(declarations);
    for (int i = 0; i < declarations.size(); i++) {
      Declaration declaration = declarations.get(i);
      names.declareMember(
          (declaration instanceof Declaration.Rename rename ? rename.newName() : declaration.name())
              .text());
      checkPlacement(declaration, specializes);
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

  private void checkDuplicates(List<Declaration> declarations) {
    Map<String, Member> seen = new HashMap<>();
    for (Declaration declaration : declarations) {
      Member member = KnownStates.member(declaration).orElse(null);
      if (member == null) {
        seen.remove(declaration.name().text());
      } else if (member.concrete() && Declaration.ownerOf(declaration) == null) {
        Member first = seen.putIfAbsent(member.name(), member);
        if (first != null
            && first.override() == member.override()
            && first.definition() instanceof Declaration other) {
          report.accept(
              Diagnostic.error(
                      declaration.name().span(),
                      declaration.name().text()
                          + " is already declared in this block, on line "
                          + other.name().span().line())
                  .withHint("members cannot be overloaded; give one of them another name"));
        }
      }
    }
  }

  /** Refuses what has a meaning only in a specialisation, and what has none yet. */
  void checkPlacement(Declaration declaration, boolean inSpecialization) {
    Span span = declaration.name().span();
    Set<Declaration.Modifier> modifiers = Declaration.modifiersOf(declaration);
    if (declaration instanceof Declaration.Alias
        || declaration instanceof Declaration.Access
        || modifiers.contains(Declaration.Modifier.PRIVATE)
        || modifiers.contains(Declaration.Modifier.SYNCHRONIZED)) {
      report.accept(
          Diagnostic.error(span, "private, access, alias and synchronized are not supported"));
    } else if (!inSpecialization
        && (declaration instanceof Declaration.Remove
            || declaration instanceof Declaration.Rename)) {
      report.accept(
          Diagnostic.error(span, "remove and rename need a state to act on")
              .withHint(
                  "write them in a specialisation, as in S { remove m; }, or state T case of S { remove m; } = { ... }"));
    } else if (!inSpecialization && Declaration.ownerOf(declaration) != null) {
      report.accept(
          Diagnostic.error(
              span,
              "a member can be aimed at a state only in a specialisation, as in S { val P.f = 1; }"));
    }
  }
}
