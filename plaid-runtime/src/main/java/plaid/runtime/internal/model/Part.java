package plaid.runtime.internal.model;

/** One component of an {@link ObjectValue}. */
public sealed interface Part permits Member, Dimension {}
