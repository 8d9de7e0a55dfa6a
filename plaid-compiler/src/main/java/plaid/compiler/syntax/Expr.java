package plaid.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Span;

/**
 * An expression or a statement.
 *
 * <p>Parentheses leave no node. {@code if (c) a else b} arrives as the curried call {@code
 * ifElse(c) a b}, {@code o!f} as {@code o.f}, {@code t++} as {@code t += 1}, and {@code o <- n = e}
 * as {@code o <- { val n = e; }}.
 */
public sealed interface Expr {
  Span span();

  /** The expression under any casts, which never change its value. */
  static Expr withoutCasts(Expr expression) {
    return expression instanceof Cast cast ? withoutCasts(cast.operand()) : expression;
  }

  /** A {@link Long}, a {@link BigInteger} too large for one, a {@link Double} or a string. */
  record Literal(Object value, Span span) implements Expr {}

  /** A bare name. */
  record Identifier(Name name) implements Expr {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** {@code this}. */
  record This(Span span) implements Expr {}

  /** {@code receiver.name}, where the name may be a reserved word, as in {@code C.new}. */
  record Select(Expr receiver, Name name, Span span) implements Expr {}

  /** {@code callee(arguments)}. A trailing block is a call of its own, with that one argument. */
  record Call(Expr callee, List<Expr> arguments, Span span) implements Expr {}

  /** An operator or an identifier between two operands. */
  record Infix(Expr left, Name operator, Expr right, Span span) implements Expr {}

  /** One of {@code - + ! ~} before an operand. */
  record Prefix(Name operator, Expr operand, Span span) implements Expr {}

  /**
   * An assignment.
   *
   * @param target an {@link Identifier} or a {@link Select}
   * @param operator the {@code +} of {@code +=}, and null for a plain {@code =}
   */
  record Assign(Expr target, @Nullable Name operator, Expr value, Span span) implements Expr {}

  /** Two or more expressions in parentheses. */
  record Tuple(List<Expr> elements, Span span) implements Expr {}

  /**
   * Statements in braces: a function if it is an argument of a call, and otherwise run in place.
   */
  record Block(List<Expr> statements, Span span) implements Expr {}

  /** {@code fn (parameters) => body}. */
  record Fn(Signature signature, Expr body, Span span) implements Expr {}

  /** {@code new state}, followed by one update for each {@code @}. */
  record New(StateExpr state, List<StateExpr> updates, Span span) implements Expr {}

  /**
   * {@code target <- state}, or with {@code replace}, {@code target <<- state}.
   *
   * @param shorthand whether it was written {@code target <- name = value}
   */
  record Change(Expr target, boolean replace, StateExpr state, boolean shorthand, Span span)
      implements Expr {}

  /** {@code A with B}, used as a value. */
  record StateValue(StateExpr state) implements Expr {
    @Override
    public Span span() {
      return state.span();
    }
  }

  /** {@code freeze e}. Written {@code freeze(e)} it is a {@link Call}, since it may be shadowed. */
  record Freeze(Expr operand, Span span) implements Expr {}

  /** {@code match (subject) { cases }}. */
  record Match(Expr subject, List<Case> cases, Span span) implements Expr {}

  /** {@code try body catch { cases } finally cleanup}. Without a catch there are no cases. */
  record Try(Block body, List<Case> cases, @Nullable Block cleanup, Span span) implements Expr {}

  /** {@code e as Type} or {@code (Type) e}. */
  record Cast(Expr operand, Type type, Span span) implements Expr {
    /** Whether it is written {@code (Type) e}, which picks no overload. */
    public boolean isPrefix() {
      return type.span().start() < operand.span().start();
    }
  }

  /** A local {@code val} or {@code var}. It is a statement of a block, and has an initialiser. */
  record LocalVariable(Declaration.Field declaration, Span span) implements Expr {}

  /** A local {@code state} or {@code stateval}. It is a statement of a block. */
  record LocalState(Declaration.State declaration, Span span) implements Expr {}

  /**
   * Text that could not be parsed, and has been reported. As a statement it may have hidden a
   * declaration, so later unknown names in its block prove nothing.
   */
  record Erroneous(Span span) implements Expr {}

  /** {@code case pattern [binder] body}; with no pattern, {@code default body}. */
  record Case(@Nullable Expr pattern, @Nullable Name binder, Block body, Span span) {}
}
