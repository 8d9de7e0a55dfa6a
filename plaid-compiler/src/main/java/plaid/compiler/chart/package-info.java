/** Statecharts as plain data, and what a back end that draws them must offer. */
@NullMarked
package plaid.compiler.chart;

import org.jspecify.annotations.NullMarked;
