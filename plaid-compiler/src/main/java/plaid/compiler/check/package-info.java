/** Checks of a resolved program: unsound compositions, and state changes that bypass a protocol. */
@NullMarked
package plaid.compiler.check;

import org.jspecify.annotations.NullMarked;
