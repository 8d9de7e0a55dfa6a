package plaid.compiler.resolve;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Signature;

/** A call of the library's {@code if}, {@code ifElse} or {@code while} with literal blocks. */
public sealed interface ControlFlow {
  /** {@code if (condition) then}, or {@code ifElse (condition) then otherwise}. */
  record If(Expr condition, Expr.Block then, Expr.@Nullable Block otherwise)
      implements ControlFlow {}

  /** {@code while condition body}. */
  record While(Expr.Block condition, Expr.Block body) implements ControlFlow {}

  /**
   * Recognises such a call.
   *
   * @param libraryName gives the name that an expression has in {@code plaid.lang}, or the empty
   *     string
   */
  static @Nullable ControlFlow of(Expr.Call call, Function<Expr, String> libraryName) {
    Expr.Block last = soleBlock(call);
    if (last == null
        || !(call.callee() instanceof Expr.Call inner)
        || inner.arguments().size() != 1) {
      return null;
    }
    Expr.Block before = soleBlock(inner);
    if (inner.callee() instanceof Expr.Call first) {
      boolean matches =
          before != null
              && first.arguments().size() == 1
              && soleBlock(first) == null
              && libraryName.apply(first.callee()).equals("ifElse");
      return matches
          ? new If(first.arguments().get(0), Objects.requireNonNull(before), last)
          : null;
    }
    return switch (libraryName.apply(inner.callee())) {
      case "if" -> before == null ? new If(inner.arguments().get(0), last, null) : null;
      case "while", "nativeWhile" -> before != null ? new While(before, last) : null;
      default -> null;
    };
  }

  /** A plain {@code fn () => e} serves as the block {@code { e }}. */
  private static Expr.@Nullable Block soleBlock(Expr.Call call) {
    Expr argument = call.arguments().size() == 1 ? call.arguments().get(0) : null;
    if (argument instanceof Expr.Fn fn
        && fn.signature().equals(new Signature(List.of(), List.of(), List.of(), null))) {
      return fn.body() instanceof Expr.Block body
          ? body
          : new Expr.Block(List.of(fn.body()), fn.span());
    }
    return argument instanceof Expr.Block block ? block : null;
  }
}
