/** Cuts large routines into parts, so that each Java method is one that the JVM will compile. */
@NullMarked
package plaid.compiler.outline;

import org.jspecify.annotations.NullMarked;
