/** Translates resolved syntax to the lowered form. */
@NullMarked
package plaid.compiler.lower;

import org.jspecify.annotations.NullMarked;
