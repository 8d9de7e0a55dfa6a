package plaid.compiler.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import plaid.compiler.resolve.KnownState;
import plaid.compiler.resolve.KnownStates;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.resolve.StateSymbol;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.StateExpr;
import plaid.runtime.CompositionException;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.StateUpdate;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.model.Uniqueness;

/**
 * Reports the conflicts and repeated tags that can be seen before the program runs, each once,
 * where it arises.
 */
public final class CompositionCheck {
  private final Resolution resolution;
  private final KnownStates states;
  private final Consumer<Diagnostic> report;

  private CompositionCheck(Resolution resolution, Consumer<Diagnostic> report) {
    this.resolution = resolution;
    this.states = resolution.states();
    this.report = report;
  }

  public static void check(Resolution resolution, Consumer<Diagnostic> report) {
    new CompositionCheck(resolution, report).checkAll();
  }

  private void checkAll() {
    for (StateSymbol symbol : resolution.declaredStates()) {
      Declaration.State declaration = symbol.declaration();
      List<StateExpr> parts =
          Stream.of(declaration.parent(), declaration.body()).filter(Objects::nonNull).toList();
      // A stateval may be meant for an update, where a later part can choose an earlier one's case.
      check(
          states.of(symbol),
          parts,
          declaration.name().span(),
          symbol.isTagged() ? Uniqueness::check : CompositionCheck::asUpdate);
      if (symbol.isTagged()) {
        checkRedefinitions(symbol);
      }
    }
    for (Expr.New creation : resolution.creations()) {
      checkCreation(creation);
    }
    for (Expr.Change change : resolution.changes()) {
      StateExpr state = change.state();
      check(
          states.of(state),
          List.of(state),
          state.span(),
          change.replace() ? Uniqueness::check : CompositionCheck::asUpdate);
    }
  }

  private void checkCreation(Expr.New creation) {
    KnownState object = states.of(creation.state());
    boolean sound =
        check(object, List.of(creation.state()), creation.state().span(), Uniqueness::check);
    for (StateExpr update : creation.updates()) {
      ObjectValue before = object.value();
      KnownState incoming = states.of(update);
      sound =
          sound
              && check(
                  incoming,
                  List.of(update),
                  update.span(),
                  value -> StateUpdate.update(before, value));
      if (sound) {
        object = new KnownState(StateUpdate.update(before, incoming.value()), true);
      }
    }
  }

  /** What an update must satisfy whatever object it is applied to. */
  private static void asUpdate(ObjectValue value) {
    try {
      Uniqueness.check(value);
    } catch (CompositionException e) {
      StateUpdate.update(ObjectValue.EMPTY, value);
    }
  }

  /** Returns whether the state is known to be sound. */
  private boolean check(
      KnownState state, List<StateExpr> parts, Span span, Consumer<ObjectValue> rule) {
    if (!state.complete()) {
      return false;
    }
    try {
      rule.accept(state.value());
      return true;
    } catch (CompositionException e) {
      if (parts.stream().noneMatch(this::hasUnsoundPart)) {
        report.accept(Diagnostic.from(span, e));
      }
      return false;
    }
  }

  /**
   * Whether the fault is in a declared state, or between the members of one block: both are
   * reported already.
   */
  private boolean hasUnsoundPart(StateExpr state) {
    if (state instanceof StateExpr.Specialization specialization) {
      return hasUnsoundPart(specialization.base());
    } else if (state instanceof StateExpr.Composition composition) {
      return composition.parts().stream().anyMatch(this::hasUnsoundPart);
    } else if (state instanceof StateExpr.Operand operand
        && operand.value() instanceof Expr.StateValue inner) {
      return hasUnsoundPart(inner.state());
    }
    try {
      asUpdate(states.of(state).value());
      return false;
    } catch (CompositionException e) {
      return true;
    }
  }

  private void checkRedefinitions(StateSymbol symbol) {
    Declaration.State declaration = symbol.declaration();
    Dimension above =
        declaration.parent() == null
            ? null
            : states.of(declaration.parent()).value().soleDimension();
    if (above == null || declaration.body() == null) {
      return;
    }
    Map<String, Tag> inherited = new HashMap<>();
    for (Located located : ObjectValue.of(above).members()) {
      if (located.member().concrete() && located.root() == above.root()) {
        inherited.put(located.member().name(), located.holder());
      }
    }
    for (StateExpr part : StateExpr.partsOf(declaration.body())) {
      if (part instanceof StateExpr.Members block) {
        block.declarations().forEach(member -> checkRedefinition(member, inherited));
      }
    }
  }

  private void checkRedefinition(Declaration declaration, Map<String, Tag> inherited) {
    states
        .stored(declaration)
        .filter(
            member ->
                member.concrete() && !member.override() && inherited.containsKey(member.name()))
        .ifPresent(
            member ->
                report.accept(
                    Diagnostic.warning(
                            declaration.name().span(),
                            declaration.name().text()
                                + " redefines a member of "
                                + inherited.get(member.name())
                                + " without override")
                        .withHint("write override before it, or give it another name")));
  }
}
