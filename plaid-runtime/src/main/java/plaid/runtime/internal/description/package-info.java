/**
 * Internal: the stored description of a compiled package, which the compiler and the runtime both
 * read.
 */
@NullMarked
package plaid.runtime.internal.description;

import org.jspecify.annotations.NullMarked;
