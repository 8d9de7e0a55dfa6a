/**
 * Internal: the kinds of value that Plaid adds to Java's, and what every layer above needs to know
 * of them.
 */
@NullMarked
package plaid.runtime.internal.value;

import org.jspecify.annotations.NullMarked;
