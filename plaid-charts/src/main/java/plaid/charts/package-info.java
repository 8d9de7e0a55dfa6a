/** Writes statecharts for {@code plaidc} and the Maven plugin; it is internal to them. */
@NullMarked
package plaid.charts;

import org.jspecify.annotations.NullMarked;
