/** The sound check of permissions and states that {@code --typed} asks for. */
@NullMarked
package plaid.compiler.typed;

import org.jspecify.annotations.NullMarked;
