/** The compiler's view of the file system, which remembers what it saw and can tell of a change. */
@NullMarked
package plaid.compiler.disk;

import org.jspecify.annotations.NullMarked;
