/**
 * The compiler's entry points: Plaid source in, diagnostics and Java source out. It prints nothing
 * and writes nothing. It serves our own tools, and is not a stable API.
 */
@NullMarked
package plaid.compiler;

import org.jspecify.annotations.NullMarked;
