/** Gathers a compiled program and all that it needs into the files of one runnable jar. */
@NullMarked
package plaid.compiler.bundle;

import org.jspecify.annotations.NullMarked;
