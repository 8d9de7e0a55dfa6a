/** Checks and times the benchmarks, and prints their tables. */
@NullMarked
package plaid.benchmarks;

import org.jspecify.annotations.NullMarked;
