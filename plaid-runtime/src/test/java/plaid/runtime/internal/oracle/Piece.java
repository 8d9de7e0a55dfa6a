package plaid.runtime.internal.oracle;

/** What an object or a state of the model holds: a member or a dimension. */
sealed interface Piece permits Node, Slot {
  Piece copy();
}
