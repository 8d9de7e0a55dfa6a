/**
 * Internal: objects, states, dispatch and linking. Its public members serve generated code, the
 * library and Plaid's own tools; compiled packages depend on them, so they may only be added to.
 *
 * <p>It is one package because its parts share the fields of objects and shapes, which would
 * otherwise have to be public. To read a part, start from these:
 *
 * <ul>
 *   <li>objects: {@code Instance}, {@code Shape};
 *   <li>states and their changes: {@code State}, {@code Form}, {@code Proto}, {@code Plan};
 *   <li>finding members: {@code InlineCache}, {@code Dispatch}, {@code Members};
 *   <li>operators: {@code Ops}, {@code Ints};
 *   <li>packages and modules: {@code CompiledFile}, {@code Packages}, {@code Modules}, {@code
 *       ModuleImage};
 *   <li>threads: {@code Monitor}, {@code Task};
 *   <li>running and reporting: {@code Launcher}, {@code ErrorReport}, {@code MissingMembers}.
 * </ul>
 */
@NullMarked
package plaid.runtime.internal;

import org.jspecify.annotations.NullMarked;
