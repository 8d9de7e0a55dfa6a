package plaid.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import plaid.runtime.internal.model.Member;

/**
 * How one member of a state gets its value. Steps outlast their members: an initialiser runs even
 * if its field is then replaced or dropped.
 *
 * @param name the field, for errors
 * @param mentions the state's other fields that the initialiser names
 * @param waits whether it runs after the rest, because it mentions an abstract or a waiting field
 */
record Step(Kind kind, String name, List<Mention> mentions, boolean waits) {
  static final Step VALUE = new Step(Kind.VALUE, "", List.of(), false);

  /** What a {@link Proto} holds for the step. */
  enum Kind {
    /** The value itself. */
    VALUE,
    /** The code that computes the value. */
    COMPUTED,
    /** The same, where the code looks neither at other fields nor at the object. */
    INDEPENDENT,
    /** Nothing: the {@code new} or {@code <-} computes the value in line. */
    SUPPLIED
  }

  /**
   * A field named by an initialiser.
   *
   * @param step the earlier step that gave it a value, or {@link Member#NONE}
   */
  record Mention(String name, int step) {}

  /** This step in a list where others come before its own. */
  Step shifted(int offset) {
    return mapMentions(m -> m.step == Member.NONE ? m : new Mention(m.name, m.step + offset));
  }

  /** This step after a field has been renamed. */
  Step renamed(String from, String to) {
    return mapMentions(m -> m.name.equals(from) ? new Mention(to, m.step) : m);
  }

  private Step mapMentions(UnaryOperator<Mention> change) {
    if (mentions.isEmpty()) {
      return this;
    }
    List<Mention> changed = new ArrayList<>(mentions);
    changed.replaceAll(change);
    return new Step(kind, name, changed, waits);
  }
}
