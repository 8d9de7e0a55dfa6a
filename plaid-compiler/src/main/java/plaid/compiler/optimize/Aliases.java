package plaid.compiler.optimize;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Groups the places that may hold the same array or function, by unification: once two places are
 * in a group, so are their elements, their parameters and their results.
 */
final class Aliases {
  static final int RESULT = -1;
  static final int ELEMENT = -2;

  /** An element, a parameter (by its index) or the result of whatever another place holds. */
  record Part(Object whole, int index) {}

  private static final class Group {
    @Nullable Group merged;
    final Map<Integer, Group> parts = new HashMap<>();
    boolean holdsArray;
  }

  private final Map<Object, Group> groups = new HashMap<>();

  private Group groupOf(Object place) {
    Group group =
        place instanceof Part part
            ? groupOf(part.whole()).parts.computeIfAbsent(part.index(), i -> new Group())
            : groups.computeIfAbsent(place, p -> new Group());
    return find(group);
  }

  private static Group find(Group start) {
    Group group = start;
    while (group.merged != null) {
      // Halving the path keeps later searches short.
      group.merged = group.merged.merged != null ? group.merged.merged : group.merged;
      group = group.merged;
    }
    return group;
  }

  void unify(Object one, Object other) {
    unify(groupOf(one), groupOf(other));
  }

  private static void unify(Group one, Group other) {
    Group kept = find(one);
    Group merged = find(other);
    if (kept != merged) {
      merged.merged = kept;
      kept.holdsArray |= merged.holdsArray;
      merged.parts.forEach(
          (index, part) -> {
            Group own = find(kept).parts.putIfAbsent(index, part);
            if (own != null) {
              unify(own, part);
            }
          });
    }
  }

  void markArray(Object place) {
    groupOf(place).holdsArray = true;
  }

  boolean holdsArray(Object place) {
    return groupOf(place).holdsArray;
  }

  /** The same key for a part of any place in a group, once all the groups are complete. */
  Object key(Object place) {
    return place instanceof Part part ? new Part(groupOf(part.whole()), part.index()) : place;
  }
}
