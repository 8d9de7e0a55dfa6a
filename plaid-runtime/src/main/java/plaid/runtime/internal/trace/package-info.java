/** Internal: turns the frames of generated Java into places in Plaid source. */
@NullMarked
package plaid.runtime.internal.trace;

import org.jspecify.annotations.NullMarked;
