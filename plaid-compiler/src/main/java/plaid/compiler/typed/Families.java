package plaid.compiler.typed;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Span;
import plaid.runtime.internal.model.Tag;

/**
 * The checks that concern members which a type does not show.
 *
 * <p>An object may have more dimensions and members than its type names. So a change can bring in a
 * member that takes the place of an unseen one, and a clone can copy an unseen unique field. The
 * dimensions that are ever put in one object make a family, and these two faults are looked for
 * across the family, once all of it is known.
 */
final class Families {
  /** How a member comes into an object. */
  enum Origin {
    DECLARATION,
    CREATION,
    CHANGE
  }

  private record Entry(Slot slot, @Nullable Tag holder, Object kin, Origin origin) {}

  private record Clone(View view, Object kin, Span span) {}

  /** The kin of an object that is known by no state, and so may be of any family. */
  private static final Object UNKNOWN = new Object();

  private final Program program;
  private final Map<Object, Object> parents = new HashMap<>();
  private final Map<String, Set<Entry>> entries = new LinkedHashMap<>();
  private final List<Clone> clones = new ArrayList<>();

  Families(Program program) {
    this.program = program;
  }

  /** Notes that the states may be in one object with the kin. */
  void relate(Object kin, Collection<Tag> tags) {
    for (Tag tag : tags) {
      Object a = find(kin);
      Object b = find(program.hierarchy.root(tag));
      if (!a.equals(b)) {
        parents.put(a, b);
      }
    }
  }

  Object kinOf(View view) {
    Object kin =
        view.tags().isEmpty() ? UNKNOWN : program.hierarchy.root(view.tags().iterator().next());
    relate(kin, view.tags());
    return kin;
  }

  private Object find(Object kin) {
    Object top = kin;
    for (Object above = parents.get(top); above != null; above = parents.get(top)) {
      top = above;
    }
    if (!top.equals(kin)) {
      parents.put(kin, top);
    }
    return top;
  }

  private boolean mayMeet(Object a, Object b) {
    Object unknown = find(UNKNOWN);
    return find(a).equals(find(b)) || find(a).equals(unknown) || find(b).equals(unknown);
  }

  void add(Placed placed, Object kin, Origin origin) {
    entries
        .computeIfAbsent(placed.name(), name -> new LinkedHashSet<>())
        .add(new Entry(program.hierarchy.slot(placed), placed.holder(), kin, origin));
  }

  void addClone(View view, Span span) {
    clones.add(new Clone(view, kinOf(view), span));
  }

  void check() {
    for (Set<Entry> named : entries.values()) {
      for (Entry winner : named) {
        for (Entry loser : named) {
          if (mayDisplace(winner, loser) && mayMeet(winner.kin(), loser.kin())) {
            program.compositions.requireServes(winner.slot(), loser.slot(), false);
          }
        }
      }
    }
    clones.forEach(this::check);
  }

  private boolean mayDisplace(Entry winner, Entry loser) {
    if (winner.origin() == loser.origin() && winner.origin() != Origin.CHANGE) {
      // Members of one chain, or of one creation, have been compared where they were composed.
      return winner.origin() == Origin.DECLARATION
          && winner.slot().isOverride()
          && winner.holder() != null
          && loser.holder() != null
          && program.hierarchy.root(winner.holder()) != program.hierarchy.root(loser.holder());
    }
    return winner.slot().isOverride()
        || winner.origin() == Origin.CHANGE
        || (loser.origin() != Origin.DECLARATION && loser.holder() != null)
        || (winner.origin() == Origin.CREATION && winner.holder() != null);
  }

  private void check(Clone clone) {
    for (Set<Entry> named : entries.values()) {
      for (Entry entry : named) {
        Ty type = program.annotations.of(entry.slot());
        if (type.isLinear()
            && mayMeet(clone.kin(), entry.kin())
            && (entry.holder() == null
                || !program.hierarchy.excludes(clone.view(), entry.holder()))) {
          program.problems.error(
              clone.span(),
              "cannot clone an object that may hold "
                  + entry.slot().name()
                  + ", which is "
                  + program.wording.of(type),
              "both copies would hold it; clone the object in a state that has no such field");
        }
      }
    }
  }
}
