package plaid.compiler.resolve;

import plaid.runtime.internal.model.ObjectValue;

/**
 * What a state expression is known to come to. A member's definition is its {@link Declaration}, or
 * the {@link StateSymbol} of a nested state, unless it comes from a compiled package.
 *
 * @param complete whether that is all of it; if not, some part is computed or has an error
 */
public record KnownState(ObjectValue value, boolean complete) {
  static final KnownState UNKNOWN = new KnownState(ObjectValue.EMPTY, false);

  KnownState with(KnownState other) {
    return new KnownState(value.with(other.value), complete && other.complete);
  }

  KnownState incomplete() {
    return new KnownState(value, false);
  }
}
