package plaid.compiler.protocol;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Lookup;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Privates;

/** What stands after {@code new} or an arrow. */
sealed interface Target {
  /** The most outcomes that a composition of conditionals is spread into. */
  int MOST_OUTCOMES = 16;

  /**
   * One state that a target may come to.
   *
   * @param followable whether the value tells all about an object that enters it
   * @param computed the text of a part that is missing from the value; empty if none is
   */
  record Outcome(ObjectValue value, boolean followable, String computed) {
    Outcome with(Outcome other) {
      return new Outcome(
          value.with(other.value),
          followable && other.followable,
          computed.isEmpty() ? other.computed : computed);
    }
  }

  /** A state that does not depend on the receiver. */
  record Fixed(Outcome outcome) implements Target {}

  /** Whatever state the receiver has in a member. */
  record Held(String member) implements Target {}

  /** The branches of a conditional. */
  record OneOf(List<Target> choices) implements Target {}

  /** Parts joined by {@code with}. */
  record AllOf(List<Target> parts) implements Target {}

  static Target computed(String text) {
    return new Fixed(new Outcome(ObjectValue.EMPTY, false, text));
  }

  /** The same states, for a target that does not tell all about an object that enters it. */
  default Target unfollowable() {
    return new AllOf(List.of(this, new Fixed(new Outcome(ObjectValue.EMPTY, false, ""))));
  }

  /** The states that it may come to, in a method of this receiver. */
  default List<Outcome> outcomes(ObjectValue receiver, Routines routines) {
    return outcomes(this, receiver, routines, new HashSet<>());
  }

  private static List<Outcome> outcomes(
      Target target, ObjectValue receiver, Routines routines, Set<String> underWay) {
    if (target instanceof Fixed fixed) {
      return List.of(fixed.outcome());
    } else if (target instanceof OneOf any) {
      return any.choices().stream()
          .flatMap(choice -> outcomes(choice, receiver, routines, underWay).stream())
          .toList();
    } else if (target instanceof Held held) {
      Located member = Lookup.lookup(held.member(), receiver);
      Target value = member == null ? null : routines.stateIn(member.member());
      if (value == null || !underWay.add(held.member())) {
        return List.of(new Outcome(ObjectValue.EMPTY, false, Privates.nameOf(held.member())));
      }
      List<Outcome> found = outcomes(value, receiver, routines, underWay);
      underWay.remove(held.member());
      return found;
    }
    List<Outcome> product = List.of(new Outcome(ObjectValue.EMPTY, true, ""));
    for (Target part : ((AllOf) target).parts()) {
      List<Outcome> next = outcomes(part, receiver, routines, underWay);
      if (product.size() * next.size() > MOST_OUTCOMES) {
        return List.of(new Outcome(ObjectValue.EMPTY, false, "..."));
      }
      product = product.stream().flatMap(left -> next.stream().map(left::with)).toList();
    }
    return product;
  }
}
