/** The REPL: a session of definitions, each compiled as a small package of its own. */
@NullMarked
package plaid.cli.repl;

import org.jspecify.annotations.NullMarked;
