package plaid.compiler.typed;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Part;
import plaid.runtime.internal.model.Tag;

/**
 * A member of a state's value.
 *
 * @param holder null if it is loose
 * @param path the holder, its superstates, and the states that they are nested in
 */
record Placed(Member member, @Nullable Tag holder, Set<Tag> path) {
  static List<Placed> in(ObjectValue value) {
    List<Placed> all = new ArrayList<>();
    collect(value, null, Set.of(), all);
    return all;
  }

  private static void collect(
      ObjectValue value, @Nullable Tag holder, Set<Tag> path, List<Placed> all) {
    for (Part part : value.parts()) {
      if (part instanceof Member member) {
        all.add(new Placed(member, holder, path));
      } else if (part instanceof Dimension dimension) {
        Set<Tag> below = path;
        for (Dimension.Level level : dimension.chain()) {
          below = new LinkedHashSet<>(below);
          below.add(level.tag());
          collect(level.body(), level.tag(), below, all);
        }
      }
    }
  }

  String name() {
    return member.name();
  }
}
