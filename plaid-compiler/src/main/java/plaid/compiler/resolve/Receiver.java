package plaid.compiler.resolve;

import org.jspecify.annotations.Nullable;
import plaid.compiler.syntax.Declaration;

/** What {@code this} is. */
public sealed interface Receiver {
  /**
   * The object that a method was called on.
   *
   * @param state the declared state that the method is written in, if any
   */
  record Self(Variable variable, Declaration.Method method, @Nullable StateSymbol state)
      implements Receiver {}

  /** The object that the initialiser of this field or nested state is run for. */
  record Owner(Declaration member) implements Receiver {}
}
