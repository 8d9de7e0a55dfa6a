/** The syntax tree. Later phases key their findings by node identity, so no node is shared. */
@NullMarked
package plaid.compiler.syntax;

import org.jspecify.annotations.NullMarked;
