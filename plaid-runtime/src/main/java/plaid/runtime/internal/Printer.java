package plaid.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Text;

/** Turns objects into text. */
final class Printer {
  /** Deeper objects are elided, so that a long chain of them cannot exhaust the stack. */
  private static final int DEEPEST = 16;

  private static final ThreadLocal<List<Instance>> PRINTING = new ThreadLocal<>();

  private Printer() {}

  static String stateNames(ObjectValue value) {
    StringJoiner names = new StringJoiner(" with ");
    for (Tag leaf : value.leaves()) {
      names.add(leaf.name());
    }
    return names.toString();
  }

  /** How an object without {@code toString} prints: {@code Open with Loud { path = "a" }}. */
  static String statesAndFields(Instance object) {
    String states = object.stateNames();
    if (!Monitor.isHeld(object)) {
      return states;
    }
    String prefix = states.isEmpty() ? "" : states + " ";
    List<Instance> enclosing = PRINTING.get();
    if (enclosing == null) {
      enclosing = new ArrayList<>();
      PRINTING.set(enclosing);
    }
    if (enclosing.size() == DEEPEST || isAmong(object, enclosing)) {
      return prefix + "{ ... }";
    }
    enclosing.add(object);
    try {
      StringJoiner fields = new StringJoiner(", ", prefix + "{ ", " }");
      fields.setEmptyValue(states.isEmpty() ? "{}" : states);
      for (String name : object.shape.names()) {
        Member member = object.shape.visible(name);
        Object value = object.stored(name);
        if (member != null && member.isField() && value != null) {
          fields.add(
              name
                  + " = "
                  + (value instanceof String text ? Descriptions.quote(text) : Text.of(value)));
        }
      }
      return fields.toString();
    } finally {
      enclosing.remove(enclosing.size() - 1);
      if (enclosing.isEmpty()) {
        PRINTING.remove();
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // The object's own == may be what is being debugged.
  private static boolean isAmong(Instance object, List<Instance> objects) {
    return objects.stream().anyMatch(other -> other == object);
  }
}
