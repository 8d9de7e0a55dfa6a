package plaid.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;
import plaid.compiler.syntax.StateExpr;

/** Reshapes what was parsed as an expression into what stands in a state position. */
final class States {
  private States() {}

  /** The two halves of {@code state S case of P { members }}. */
  record Definition(StateExpr parent, @Nullable StateExpr body) {}

  static StateExpr of(Expr expression) {
    return expression instanceof Expr.StateValue value
        ? value.state()
        : new StateExpr.Operand(expression);
  }

  /** Joins parts by {@code with}. A single part is left as it is. */
  static StateExpr compose(List<StateExpr> parts, Span span) {
    List<StateExpr> flat = new ArrayList<>();
    for (StateExpr part : parts) {
      flat.addAll(StateExpr.partsOf(part));
    }
    return flat.size() == 1 ? flat.get(0) : new StateExpr.Composition(List.copyOf(flat), span);
  }

  static StateExpr compose(List<StateExpr> parts) {
    return compose(parts, parts.get(0).span().to(parts.get(parts.size() - 1).span()));
  }

  /** What {@code name = value} stands for after an arrow. */
  static StateExpr singleField(Name name, Expr value, Span span) {
    Declaration field =
        new Declaration.Field(Set.of(), Declaration.Specifier.VAL, null, null, name, value);
    return new StateExpr.Members(List.of(field), false, span);
  }

  /** Splits what follows {@code case of}, when no {@code =} does, where the body's braces start. */
  static Definition splitAtBraces(StateExpr written) {
    List<StateExpr> parts = StateExpr.partsOf(written);
    for (int i = 0; i < parts.size(); i++) {
      StateExpr part = parts.get(i);
      if (part instanceof StateExpr.Specialization
          || (i > 0 && part instanceof StateExpr.Members)) {
        List<StateExpr> parent = new ArrayList<>(parts.subList(0, i));
        List<StateExpr> body = new ArrayList<>(parts.subList(i, parts.size()));
        if (part instanceof StateExpr.Specialization braced) {
          parent.add(braced.base());
          body.set(0, braced.members());
        }
        return new Definition(compose(parent), compose(body));
      }
    }
    return new Definition(written, null);
  }
}
