package plaid.compiler.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.StateExpr;
import plaid.runtime.CompositionException;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Lookup;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Part;
import plaid.runtime.internal.model.Privates;
import plaid.runtime.internal.model.TraitOperations;

/**
 * Evaluates the parts of one declaration or site, with the model that the runtime's composer uses.
 */
final class StateEvaluation {
  private final KnownStates states;
  private final Scope scope;
  private final String privateSuffix;
  private final Consumer<Diagnostic> report;
  private final Map<String, Member> accessed = new LinkedHashMap<>();

  /**
   * Starts an evaluation.
   *
   * @param privateSuffix ends the keys of the private fields that the declaration or site owns
   */
  StateEvaluation(
      KnownStates states, Scope scope, String privateSuffix, Consumer<Diagnostic> report) {
    this.states = states;
    this.scope = scope;
    this.privateSuffix = privateSuffix;
    this.report = report;
  }

  /** What follows {@code case of}. */
  KnownState parent(StateExpr expression) {
    return evaluate(expression, true);
  }

  /**
   * The body, with the fields that it and the parent have accessed.
   *
   * @param seals whether even a lone operand is used as a trait, rather than named
   */
  KnownState body(@Nullable StateExpr expression, boolean seals) {
    KnownState known =
        expression == null ? new KnownState(ObjectValue.EMPTY, true) : evaluate(expression, false);
    ObjectValue value = seals ? seal(known.value()) : known.value();
    return new KnownState(
        value.with(new ObjectValue(List.copyOf(accessed.values()))), known.complete());
  }

  private ObjectValue seal(ObjectValue value) {
    return Privates.seal(value, key -> key.endsWith(privateSuffix));
  }

  private KnownState evaluate(StateExpr expression, boolean isParent) {
    KnownState known;
    if (expression instanceof StateExpr.Operand operand) {
      known = states.operand(operand.value(), scope, isParent);
    } else if (expression instanceof StateExpr.Members block) {
      List<Part> members = new ArrayList<>();
      for (Declaration declaration : block.declarations()) {
        states.define(declaration, ownKey(declaration), scope).ifPresent(members::add);
      }
      known = new KnownState(new ObjectValue(members), !block.damaged());
    } else if (expression instanceof StateExpr.Specialization specialization) {
      known = evaluate(specialization.base(), isParent);
      for (Declaration declaration : specialization.members().declarations()) {
        known = specialize(known, declaration, isParent);
      }
      known = specialization.members().damaged() ? known.incomplete() : known;
    } else {
      known = new KnownState(ObjectValue.EMPTY, true);
      for (StateExpr part : StateExpr.partsOf(expression)) {
        known = known.with(evaluate(part, false));
      }
      known = new KnownState(seal(known.value()), known.complete());
    }
    states.record(expression, known);
    return known;
  }

  private @Nullable String ownKey(Declaration declaration) {
    if (declaration instanceof Declaration.Access access) {
      return access.newName().text() + privateSuffix;
    }
    boolean isPrivate =
        declaration instanceof Declaration.Field field
            && field.modifiers().contains(Declaration.Modifier.PRIVATE);
    return isPrivate ? declaration.name().text() + privateSuffix : null;
  }

  private KnownState specialize(KnownState state, Declaration declaration, boolean isParent) {
    String key = ownKey(declaration);
    key =
        key == null && declaration instanceof Declaration.Field field
            ? keyToSet(state, field, isParent)
            : key;
    Member member = states.define(declaration, key, scope).orElse(null);
    try {
      ObjectValue value =
          member != null
              ? place(state.value(), declaration, member)
              : operate(state.value(), declaration, key);
      Expr aim = Declaration.ownerOf(declaration);
      return new KnownState(value, state.complete() && (aim == null || aimOf(aim) != null));
    } catch (CompositionException e) {
      if (state.complete()) {
        report.accept(Diagnostic.from(declaration.name().span(), e));
      }
      if (declaration instanceof Declaration.Access && key != null) {
        accessed.putIfAbsent(key, Member.of(key, Member.Kind.VAR, true, false));
      }
      return state.incomplete();
    }
  }

  /** The key of the private field that {@code S { name = e }} sets, if it sets one. */
  private @Nullable String keyToSet(KnownState state, Declaration.Field field, boolean isParent) {
    String name = field.name().text();
    String inScope = scope.privateKey(name);
    boolean unstated = field.specifier() == Declaration.Specifier.NONE;
    if (inScope != null
        && (Lookup.lookup(inScope, state.value()) != null || (unstated && !state.complete()))) {
      return inScope;
    }
    Located hidden = Privates.named(state.value(), name);
    if (hidden == null || Lookup.lookup(name, state.value()) != null) {
      return null;
    } else if (isParent && KnownStates.isInherited(hidden, scope)) {
      return hidden.member().name();
    } else if (unstated) {
      report.accept(
          Diagnostic.error(
                  field.name().span(),
                  "cannot set " + name + ": it is private to " + Privates.owner(hidden))
              .withHint(
                  "set it in a method of that state; or to add a public field of that name, write val "
                      + name));
    }
    return null;
  }

  private ObjectValue place(ObjectValue value, Declaration declaration, Member member) {
    Expr owner = Declaration.ownerOf(declaration);
    Dimension aim = owner == null ? null : aimOf(owner);
    return aim == null
        ? TraitOperations.specialize(value, member)
        : TraitOperations.specialize(value, aim.leaf(), member);
  }

  private @Nullable Dimension aimOf(Expr owner) {
    return states.operand(owner, scope, false).value().soleDimension();
  }

  private ObjectValue operate(ObjectValue value, Declaration operation, @Nullable String key) {
    String name = operation.name().text();
    if (operation instanceof Declaration.Rename rename) {
      return TraitOperations.rename(value, name, rename.newName().text());
    } else if (operation instanceof Declaration.Alias alias) {
      return TraitOperations.alias(value, name, alias.newName().text());
    }
    return key == null
        ? TraitOperations.remove(value, name)
        : Privates.access(value, name, key, accessed);
  }
}
