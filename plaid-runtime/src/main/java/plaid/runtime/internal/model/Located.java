package plaid.runtime.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * A member and where it stands in an object value. The tags are null for a loose member.
 *
 * @param holder the state that declares it
 * @param root the root of the holder's chain
 * @param outer the state of a top-level dimension that it comes and goes with
 */
public record Located(
    Member member, @Nullable Tag holder, @Nullable Tag root, @Nullable Tag outer) {}
