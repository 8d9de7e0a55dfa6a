package plaid.runtime.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code asPackage} keeps: a module and all that it is linked with, as a recipe for fresh
 * copies.
 *
 * <p>It is a list of nodes, the module first. A node is a list of words, the first of which is its
 * kind. A REF is the index of a node, and a HOME is the REF of the module whose class loader has
 * some code, or {@code -} for ordinary code.
 *
 * <pre>
 * unit | true | false | integer N | float N | rational N D | string TEXT
 * class HOME NAME                          a Java class
 * module PACKAGE initialized|-             a module instance
 * default PACKAGE                          a default module, which copies share as they do unlinked imports
 * member REF ROLE NAME                     the definition of a module's member
 * state REF NAME                           a top-level state; REF is its file's class
 * code REF (FIELD REF)...                  a method or a function; REF is its class
 * cell REF | storage REF...
 * table REF|- (KEY-REF VALUE-REF)...       under a set or a map; REF is a sorted one's order
 * object VALUE
 *   VALUE = (KIND NAME concrete|abstract override|- DEFINITION-REF|- VALUE-REF|- COUNT (KEY KEY)... | "(" (REF VALUE)... ")")... ")"
 * shared DESCRIPTION                       anything else, which copies share and a jar cannot hold
 * </pre>
 *
 * @param live for a node whose meaning depends on the running program, that meaning: a class, the
 *     packages that a module came from, or what is shared
 * @param loader where the rest is found, in an image that was read from a jar
 */
record ModuleImage(List<List<String>> nodes, Map<Integer, Object> live, ClassLoader loader) {
  static final String NONE = "-";

  /** Where the package of a module's node is found, given that node's live meaning, if any. */
  Packages origin(@Nullable Object meaning) {
    return meaning instanceof Packages origin ? origin : Packages.of(loader);
  }
}
