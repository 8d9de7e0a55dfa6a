/**
 * What lies around a compilation: finding its files, running javac, and loading or writing the
 * result.
 */
@NullMarked
package plaid.compiler.build;

import org.jspecify.annotations.NullMarked;
