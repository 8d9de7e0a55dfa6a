/** Source text, places in it, and the diagnostics that point at them. */
@NullMarked
package plaid.compiler.source;

import org.jspecify.annotations.NullMarked;
