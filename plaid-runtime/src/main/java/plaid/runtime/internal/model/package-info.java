/**
 * Internal: the object values of "First-Class State Change in Plaid", and its judgements as pure
 * functions over them. The runtime caches their results, and the compiler calls them on the states
 * that it knows.
 */
@NullMarked
package plaid.runtime.internal.model;

import org.jspecify.annotations.NullMarked;
