/** Turns source text into a syntax tree, and explains what cannot be parsed. */
@NullMarked
package plaid.compiler.parse;

import org.jspecify.annotations.NullMarked;
