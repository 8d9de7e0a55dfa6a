/**
 * Finds packages, as source or compiled, and Java classes, on the paths that a compilation is
 * given.
 */
@NullMarked
package plaid.compiler.load;

import org.jspecify.annotations.NullMarked;
