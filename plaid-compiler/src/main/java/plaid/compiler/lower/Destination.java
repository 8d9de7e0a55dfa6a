package plaid.compiler.lower;

import plaid.compiler.ir.Local;

/** What is to become of an expression's value. Control flow hands it on to its branches. */
sealed interface Destination {
  Destination DISCARD = new Discard();
  Destination RETURN = new Return();

  record Discard() implements Destination {}

  /** It is the routine's result, so the expression is in tail position. */
  record Return() implements Destination {}

  record Into(Local local) implements Destination {}
}
