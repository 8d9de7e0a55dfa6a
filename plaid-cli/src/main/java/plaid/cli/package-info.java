/**
 * The {@code plaid} and {@code plaidc} commands. Their options are stable; these classes are not.
 */
@NullMarked
package plaid.cli;

import org.jspecify.annotations.NullMarked;
