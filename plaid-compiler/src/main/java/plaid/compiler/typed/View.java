package plaid.compiler.typed;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import plaid.runtime.internal.model.Tag;

/**
 * What an object is known to have. It may have more.
 *
 * @param tags with each state its superstates, and the roots of the dimensions nested in it
 * @param extras the members that those states do not declare
 * @param lasting the extras that are known to be loose, and so outlive every state
 */
record View(Set<Tag> tags, Map<String, Slot> extras, Set<String> lasting) {
  static final View EMPTY = new View(Set.of(), Map.of(), Set.of());

  static View of(Set<Tag> tags) {
    return new View(tags, Map.of(), Set.of());
  }

  View with(View other) {
    Set<Tag> allTags = new LinkedHashSet<>(tags);
    allTags.addAll(other.tags);
    Map<String, Slot> allExtras = new LinkedHashMap<>(extras);
    allExtras.putAll(other.extras);
    Set<String> allLasting = new HashSet<>(lasting);
    allLasting.addAll(other.lasting);
    return new View(allTags, allExtras, allLasting);
  }

  /** What is left when only these states are sure to have stayed. */
  View keeping(Set<Tag> kept) {
    Map<String, Slot> loose = new LinkedHashMap<>(extras);
    loose.keySet().retainAll(lasting);
    return new View(kept, loose, lasting);
  }
}
