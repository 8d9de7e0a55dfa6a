/**
 * The Maven goals: thin layers over the compiler. Their parameters are stable; these classes are
 * not.
 */
@NullMarked
package plaid.maven;

import org.jspecify.annotations.NullMarked;
