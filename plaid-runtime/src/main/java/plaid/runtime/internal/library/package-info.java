/** Internal: the parts of the standard library that Plaid cannot express, or not fast enough. */
@NullMarked
package plaid.runtime.internal.library;

import org.jspecify.annotations.NullMarked;
