/**
 * Internal: objects, states, dispatch and linking. Its public members are what generated code
 * calls, and are for that alone; compiled packages depend on them, so they may only be added to.
 */
@NullMarked
package plaid.runtime.internal;

import org.jspecify.annotations.NullMarked;
