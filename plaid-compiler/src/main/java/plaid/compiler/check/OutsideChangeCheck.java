package plaid.compiler.check;

import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import plaid.compiler.resolve.Binding;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.StateExpr;

/**
 * Warns of a state change on something other than {@code this}, which can break the object's
 * protocol. Linking a module is such a change by design, and draws no warning.
 */
public final class OutsideChangeCheck {
  private static final Set<String> MODULE_MAKERS = Set.of("instantiate", "newModule");

  /** What a target is known to be. */
  private enum Origin {
    MODULE,
    OBJECT,
    UNKNOWN
  }

  private final Resolution resolution;

  private OutsideChangeCheck(Resolution resolution) {
    this.resolution = resolution;
  }

  public static void check(Resolution resolution, Consumer<Diagnostic> report) {
    OutsideChangeCheck check = new OutsideChangeCheck(resolution);
    for (Expr.Change change : resolution.changes()) {
      if (!check.isAllowed(change)) {
        report.accept(
            Diagnostic.warning(change.target().span(), "state change on something other than this")
                .withHint(
                    "only an object's own methods should change its state; move the change into a method, and call that"));
      }
    }
  }

  private boolean isAllowed(Expr.Change change) {
    if (Expr.withoutCasts(change.target()) instanceof Expr.This
        || resolution.binding(change.target()) instanceof Binding.Erroneous) {
      return true;
    }
    // `m <- name = e` is how an import is linked, so only a plain object is suspect there.
    Origin origin = origin(change.target());
    return origin == Origin.MODULE || (origin == Origin.UNKNOWN && change.shorthand());
  }

  private Origin origin(Expr expression) {
    Expr value = Expr.withoutCasts(expression);
    if (resolution.binding(value) instanceof Binding.Local local) {
      Expr initializer = local.variable().initializer();
      return initializer != null
          ? origin(initializer)
          : local.variable().state() != null ? Origin.OBJECT : Origin.UNKNOWN;
    } else if (value instanceof Expr.Call call) {
      String callee =
          call.callee() instanceof Expr.Select select
              ? select.name().text()
              : call.callee().span().text();
      return MODULE_MAKERS.contains(callee) ? Origin.MODULE : Origin.UNKNOWN;
    } else if (value instanceof Expr.StateValue composed) {
      return origin(composed.state());
    }
    return value instanceof Expr.New creation ? origin(creation.state()) : Origin.UNKNOWN;
  }

  private Origin origin(StateExpr state) {
    if (state instanceof StateExpr.Operand operand) {
      return resolution.states().of(state).complete() ? Origin.OBJECT : origin(operand.value());
    } else if (state instanceof StateExpr.Specialization specialization) {
      return origin(specialization.base());
    } else if (state instanceof StateExpr.Composition composition) {
      Set<Origin> origins =
          composition.parts().stream().map(this::origin).collect(Collectors.toSet());
      return origins.contains(Origin.MODULE)
          ? Origin.MODULE
          : origins.contains(Origin.UNKNOWN) ? Origin.UNKNOWN : Origin.OBJECT;
    }
    return Origin.OBJECT;
  }
}
