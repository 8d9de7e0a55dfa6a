package plaid.compiler.syntax;

import java.util.List;
import plaid.compiler.source.Span;

/** What stands in a state position. */
public sealed interface StateExpr {
  Span span();

  /** The parts of a composition, or else the expression itself. */
  static List<StateExpr> partsOf(StateExpr state) {
    return state instanceof Composition composition ? composition.parts() : List.of(state);
  }

  /** Any expression that yields a state, an object to freeze, or a Java interface. */
  record Operand(Expr value) implements StateExpr {
    @Override
    public Span span() {
      return value.span();
    }
  }

  /**
   * Declarations in braces.
   *
   * @param damaged whether a syntax error may have hidden one of them
   */
  record Members(List<Declaration> declarations, boolean damaged, Span span) implements StateExpr {}

  /** {@code base { ... }}. */
  record Specialization(StateExpr base, Members members, Span span) implements StateExpr {}

  /** Two or more parts joined by {@code with}. No part is itself a composition. */
  record Composition(List<StateExpr> parts, Span span) implements StateExpr {}
}
