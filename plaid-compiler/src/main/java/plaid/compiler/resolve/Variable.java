package plaid.compiler.resolve;

import org.jspecify.annotations.Nullable;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;

/**
 * A local, a parameter or a method's {@code this}. Two are the same only if they are one object.
 */
public final class Variable {
  private final Name name;
  private final boolean mutable;
  private final @Nullable Expr initializer;
  private final @Nullable StateSymbol state;
  private boolean assigned;

  Variable(Name name, boolean mutable, @Nullable Expr initializer, @Nullable StateSymbol state) {
    this.name = name;
    this.mutable = mutable;
    this.initializer = initializer;
    this.state = state;
  }

  public Name name() {
    return name;
  }

  boolean isMutable() {
    return mutable;
  }

  public @Nullable Expr initializer() {
    return initializer;
  }

  /** The local state declaration that it names, if any. */
  public @Nullable StateSymbol state() {
    return state;
  }

  /** Whether anything assigns it after its declaration. */
  public boolean isAssigned() {
    return assigned;
  }

  void markAssigned() {
    assigned = true;
  }
}
