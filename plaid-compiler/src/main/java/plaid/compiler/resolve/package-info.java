/**
 * Name resolution: what each name means, and what is known of each state before the program runs.
 */
@NullMarked
package plaid.compiler.resolve;

import org.jspecify.annotations.NullMarked;
