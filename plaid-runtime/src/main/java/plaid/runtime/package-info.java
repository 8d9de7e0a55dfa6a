/**
 * What Java code uses to work with Plaid: objects, packages and run-time errors. Everything under
 * {@code plaid.runtime.internal} is internal, and not for programs to use.
 */
@NullMarked
package plaid.runtime;

import org.jspecify.annotations.NullMarked;
