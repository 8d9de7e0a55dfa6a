/** Passes from the lowered form to the lowered form. None changes what a program does. */
@NullMarked
package plaid.compiler.optimize;

import org.jspecify.annotations.NullMarked;
