/**
 * What Java code uses to work with Plaid: objects, packages and run-time errors. Everything under
 * {@code plaid.runtime.internal} serves generated code alone.
 */
@NullMarked
package plaid.runtime;

import org.jspecify.annotations.NullMarked;
