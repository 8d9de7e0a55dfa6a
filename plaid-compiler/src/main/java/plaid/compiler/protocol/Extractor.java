package plaid.compiler.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.load.TopLevel;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.resolve.Variable;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Signature;
import plaid.compiler.syntax.StateExpr;

/**
 * Cuts one top-level declaration down to {@link Routine}s: its own, and those of the code in it.
 */
final class Extractor {
  private final Routines routines;
  private final Resolution resolution;
  private final SourceUnit unit;
  private final Slots slots = new Slots();
  private final ExpressionEffects expressions;

  Extractor(Routines routines, SourceUnit unit) {
    this.routines = routines;
    this.resolution = routines.resolution();
    this.unit = unit;
    this.expressions = new ExpressionEffects(routines, slots, this);
  }

  void topLevel(TopLevel.Source declared) {
    if (declared.declaration() instanceof Declaration.Method method && method.body() != null) {
      List<Integer> parameters = parameters(method.signature(), null);
      routines.declare(
          routines.identify(declared), method, routine(parameters, expressions.of(method.body())));
    } else if (declared.declaration() instanceof Declaration.State state) {
      declaredState(state);
    } else if (declared.declaration() instanceof Declaration.Field field
        && field.initializer() != null) {
      routine(List.of(), expressions.of(field.initializer()));
    }
  }

  private List<Integer> parameters(Signature signature, @Nullable Variable receiver) {
    List<Integer> parameters = new ArrayList<>();
    if (receiver != null) {
      parameters.add(slots.declare(receiver));
    }
    for (Signature.Parameter parameter : signature.parameters()) {
      parameters.add(slots.declare(resolution.variable(parameter.name())));
    }
    return parameters;
  }

  private Routine routine(List<Integer> parameters, Effect body) {
    Routine routine = new Routine(parameters, body, slots.shared());
    routines.all().add(routine);
    return routine;
  }

  /**
   * Code that runs later, if ever. It is checked by itself, knowing nothing of what it captures.
   */
  Effect closure(Expr body, @Nullable Signature signature) {
    return slots.closure(
        () -> {
          List<Integer> parameters = signature == null ? List.of() : parameters(signature, null);
          return routine(parameters, expressions.of(body)).body();
        });
  }

  /** A local state is in scope throughout its block, so what it captures is never followed. */
  void declaredState(Declaration.State state) {
    slots.share(() -> nestedState(state));
  }

  private Effect nestedState(Declaration.State state) {
    return Effects.escape(
        Stream.of(state.parent(), state.body())
            .filter(Objects::nonNull)
            .map(part -> state(part, false))
            .toList());
  }

  /** What runs at a {@code new} or an arrow, before the object changes. */
  Effect site(StateExpr state) {
    boolean isLoneOperand = state instanceof StateExpr.Operand;
    return state(state, isLoneOperand || runsInOrder(state));
  }

  private boolean runsInOrder(StateExpr state) {
    if (state instanceof StateExpr.Operand operand) {
      return operand.value() instanceof Expr.Identifier
          || resolution.binding(operand.value()) != null
          || (operand.value() instanceof Expr.Select select
              && select.receiver() instanceof Expr.This);
    } else if (state instanceof StateExpr.Members block) {
      return block.declarations().stream().noneMatch(resolution::needsFrame);
    } else if (state instanceof StateExpr.Specialization special) {
      return runsInOrder(special.base()) && runsInOrder(special.members());
    }
    return StateExpr.partsOf(state).stream().allMatch(this::runsInOrder);
  }

  /**
   * The code in a state expression.
   *
   * @param now whether its operands and initialisers run here, in the order of the source
   */
  Effect state(StateExpr state, boolean now) {
    List<Effect> parts = new ArrayList<>();
    if (state instanceof StateExpr.Operand operand) {
      parts.add(value(operand.value(), now));
    } else if (state instanceof StateExpr.Members block) {
      block.declarations().forEach(declaration -> parts.add(member(declaration, now)));
    } else if (state instanceof StateExpr.Specialization special) {
      parts.add(state(special.base(), now));
      parts.add(state(special.members(), now));
    } else {
      StateExpr.partsOf(state).forEach(part -> parts.add(state(part, now)));
    }
    return Effects.escape(parts);
  }

  private Effect value(Expr value, boolean now) {
    return now ? Effects.escape(List.of(expressions.of(value))) : closure(value, null);
  }

  private Effect member(Declaration declaration, boolean now) {
    if (declaration instanceof Declaration.Method method && method.body() != null) {
      Expr.Block body = method.body();
      return slots.closure(
          () -> {
            List<Integer> parameters = parameters(method.signature(), resolution.receiver(method));
            routines.declare(
                routines.identify(unit, method), method, routine(parameters, expressions.of(body)));
            return Effect.Constant.UNKNOWN;
          });
    } else if (declaration instanceof Declaration.State state) {
      routines.declare(routines.identify(unit, state), state, null);
      return nestedState(state);
    } else if (declaration instanceof Declaration.Field field && field.initializer() != null) {
      routines.declare(routines.identify(unit, field), field, null);
      return value(field.initializer(), now);
    }
    return Effect.Constant.UNKNOWN;
  }
}
