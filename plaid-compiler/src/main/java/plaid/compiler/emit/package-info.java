/** Writes the lowered form as Java source, and describes each package for later compilations. */
@NullMarked
package plaid.compiler.emit;

import org.jspecify.annotations.NullMarked;
