/** Internal: calls between Plaid and Java, and the conversion of the values that cross. */
@NullMarked
package plaid.runtime.internal.binding;

import org.jspecify.annotations.NullMarked;
