/** The programs of {@code compile-time/run}. */
@NullMarked
package plaid.benchmarks.compiling;

import org.jspecify.annotations.NullMarked;
