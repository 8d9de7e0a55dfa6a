/** The workloads in Java, which the other languages are compared with. */
@NullMarked
package plaid.benchmarks.workloads;

import org.jspecify.annotations.NullMarked;
