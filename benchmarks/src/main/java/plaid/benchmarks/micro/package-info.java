/** The Java rivals of single Plaid operations. */
@NullMarked
package plaid.benchmarks.micro;

import org.jspecify.annotations.NullMarked;
