package plaid.compiler.protocol;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import plaid.compiler.protocol.Flow.Origin;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.resolve.StateSymbol;
import plaid.compiler.source.Diagnostic;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Lookup;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Privates;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.value.Spelling;

/** Words the warning for a missing member: what is so, since when, and the way to the member. */
final class Warnings {
  private static final int MOST_STATES_SEARCHED = 64;

  private Warnings() {}

  static Diagnostic of(Findings.Failure failure, Transitions transitions) {
    Findings.Miss miss = failure.miss();
    String name = miss.use().name();
    String shown = shown(name, miss.use().access() == Effect.Access.CALL);
    Shape first = miss.shapes().keySet().iterator().next();
    Member declared = first.member(name);
    String states =
        miss.shapes().keySet().stream()
            .map(Shape::states)
            .filter(text -> !text.isEmpty())
            .distinct()
            .collect(Collectors.joining(" or "));
    Located hidden =
        declared == null && !Privates.isKey(name) ? Privates.named(first.value(), name) : null;
    String fault =
        hidden != null
            ? "is private to " + Privates.owner(hidden)
            : declared == null ? "is not available" : "is abstract";
    String subject =
        failure.isDirect()
            ? shown + " " + fault
            : shown(failure.name(), true) + " needs " + shown + ", which " + fault;
    String reason =
        !states.isEmpty()
            ? "the object is in state " + states
            : declared == null ? "the object has no such member" : "the object does not define it";
    Diagnostic warning = Diagnostic.warning(failure.span(), subject + ": " + reason);
    for (Map.Entry<Shape, Origin> shape : miss.shapes().entrySet()) {
      warning = warning.withHint(since(shape.getKey(), shape.getValue()));
    }
    if (hidden != null) {
      return warning.withHint(Privates.advice(name));
    }
    return warning.withHint(
        route(first.value(), name, shown, transitions)
            .or(() -> Optional.ofNullable(declared).map(Warnings::howToFill))
            .or(() -> owner(name, shown, transitions.routines().resolution()))
            .or(() -> Spelling.suggestion(name, publicNames(first))));
  }

  private static String shown(String name, boolean isCalled) {
    return Member.displayName(name) + (isCalled ? "()" : "");
  }

  private static Optional<String> since(Shape shape, Origin origin) {
    String event = shape.states().isEmpty() ? "it got its members" : "it entered " + shape.states();
    String call = origin.call().isEmpty() ? "" : ", in " + shown(origin.call(), true);
    return Optional.ofNullable(origin.span()).map(span -> event + " on line " + span.line() + call);
  }

  private static String howToFill(Member member) {
    String name = Member.displayName(member.name());
    return member.kind() == Member.Kind.METHOD
        ? "define it there, as in S { method " + name + "(...) { ... } }"
        : "give it a value there, as in S { " + name + " = ...; }";
  }

  private static List<String> publicNames(Shape shape) {
    return shape.members().stream()
        .map(located -> located.member().name())
        .filter(name -> !Privates.isKey(name))
        .toList();
  }

  private static Optional<String> owner(String name, String shown, Resolution resolution) {
    for (StateSymbol state : resolution.declaredStates()) {
      Located found = Lookup.lookup(name, resolution.states().of(state).value());
      if (found != null && found.holder() != null) {
        return Optional.of(shown + " belongs to " + found.holder().name());
      }
    }
    return Optional.empty();
  }

  /** Searches breadth first for the fewest calls that may give the object the member. */
  private static Optional<String> route(
      ObjectValue start, String name, String shown, Transitions transitions) {
    record Step(ObjectValue object, List<String> calls) {}
    Deque<Step> queue = new ArrayDeque<>(List.of(new Step(start, List.of())));
    Set<List<Tag>> seen = new HashSet<>(Set.of(start.tags()));
    while (!queue.isEmpty() && seen.size() < MOST_STATES_SEARCHED) {
      Step step = queue.remove();
      for (Located method : Lookup.visible(step.object()).values()) {
        List<String> calls = new ArrayList<>(step.calls());
        calls.add(shown(method.member().name(), true));
        for (Transitions.Move move : transitions.of(step.object(), method.member())) {
          ObjectValue next = move.applyTo(step.object());
          Located found = next == null ? null : Lookup.lookup(name, next);
          if (found != null && (found.member().concrete() || found.member().isField())) {
            String owner =
                found.holder() == null ? "" : shown + " belongs to " + found.holder() + "; ";
            if (found.member().concrete() || Lookup.lookup(name, start) == null) {
              return Optional.of(owner + "call " + String.join(", then ", calls) + " first");
            }
          } else if (next != null && seen.add(next.tags())) {
            queue.add(new Step(next, calls));
          }
        }
      }
    }
    return Optional.empty();
  }
}
