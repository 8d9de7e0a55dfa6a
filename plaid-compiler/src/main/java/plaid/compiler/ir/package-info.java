/**
 * The lowered form: routines made of a few kinds of statement, with evaluation order, dispatch and
 * captures made explicit.
 */
@NullMarked
package plaid.compiler.ir;

import org.jspecify.annotations.NullMarked;
