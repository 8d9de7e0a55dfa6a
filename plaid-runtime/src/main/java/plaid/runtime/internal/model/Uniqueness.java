package plaid.runtime.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plaid.runtime.CompositionException;

/** The paper's two invariants of objects: {@code uniqueTags} and {@code uniqueMembers}. */
public final class Uniqueness {
  private Uniqueness() {}

  /**
   * Checks both invariants.
   *
   * @throws CompositionException if no object may have this value
   */
  public static void check(ObjectValue value) {
    uniqueTags(value, new HashMap<>());
    uniqueMembers(value);
  }

  private static void uniqueTags(ObjectValue value, Map<Tag, Dimension> seen) {
    for (Part part : value.parts()) {
      if (part instanceof Dimension dimension) {
        for (Dimension.Level level : dimension.chain()) {
          Dimension other = seen.put(level.tag(), dimension);
          if (other != null) {
            throw repeated(level.tag(), other.leaf(), dimension.leaf());
          }
          uniqueTags(level.body(), seen);
        }
      }
    }
  }

  /** Checks that each name has one visible member. */
  private static void uniqueMembers(ObjectValue value) {
    for (List<Located> named : Lookup.byName(value).values()) {
      if (named.size() > 1 && !Privates.isKey(named.get(0).member().name())) {
        List<Located> contenders = Lookup.contenders(named);
        List<Located> marked = new ArrayList<>();
        for (Located contender : contenders) {
          if (contender.member().override()) {
            marked.add(contender);
          }
        }
        if (contenders.size() > 1 && marked.size() != 1) {
          List<Located> rivals = marked.isEmpty() ? contenders : marked;
          throw conflict(rivals.get(0), rivals.get(1));
        }
      }
    }
  }

  private static CompositionException repeated(Tag tag, Tag first, Tag second) {
    String message = "an object cannot be in state " + tag + " twice";
    if (first == second) {
      return new CompositionException(message + "\n" + first + " is composed twice; leave one out");
    } else if (first == tag || second == tag) {
      return new CompositionException(
          message
              + "\nit already has the dimension "
              + tag
              + "; choose its case with @, as in new S @ "
              + (first == tag ? second : first));
    }
    return new CompositionException(
        message
            + "\n"
            + first
            + " and "
            + second
            + " are both cases of "
            + tag
            + ", and an object is in one case at a time");
  }

  static CompositionException conflict(Located first, Located second) {
    String name = Member.displayName(first.member().name());
    String advice =
        first.member().override() && second.member().override()
            ? "both are marked override; only one may be"
            : "mark the one that should win as override, or use remove or rename";
    String places =
        first.holder() == second.holder()
            ? "twice " + place(first)
            : "both " + place(first) + " and " + place(second);
    return new CompositionException(
        "conflicting members: " + name + " is defined " + places + "\n" + advice);
  }

  private static String place(Located located) {
    return located.holder() == null ? "as a loose member" : "in " + located.holder();
  }
}
