/**
 * Works out what code does to the states of objects, and warns where a member is certainly missing.
 */
@NullMarked
package plaid.compiler.protocol;

import org.jspecify.annotations.NullMarked;
