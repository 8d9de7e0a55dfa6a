package plaid.runtime.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import plaid.runtime.internal.description.PackageDescription.StateSummary;
import plaid.runtime.internal.description.PackageDescription.Transition;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.Tag;

/**
 * Finds which state has a member that an object lacks, and the shortest series of calls that leads
 * there. States are evaluated lazily, so it reads the packages' descriptions instead.
 */
final class Directions {
  private static final int MOST_OWNERS = 3;

  private final Shape shape;
  private final Map<String, StateSummary> states = new LinkedHashMap<>();
  private final Set<String> present = new LinkedHashSet<>();

  private record Route(StateSummary end, List<String> calls) {}

  Directions(Shape shape) {
    this.shape = shape;
    shape.value().tags().forEach(tag -> present.add(tag.id()));
    statesAround(shape).forEach(state -> states.putIfAbsent(state.id(), state));
  }

  /**
   * The states that are known wherever a shape's own were loaded, and to the program that is
   * running.
   */
  static List<StateSummary> statesAround(Shape shape) {
    Set<Packages> sources = new LinkedHashSet<>();
    for (Tag tag : shape.value().tags()) {
      if (tag.origin() instanceof CompiledFile file) {
        sources.add(file.packages());
      }
    }
    ClassLoader program = Thread.currentThread().getContextClassLoader();
    if (program != null) {
      sources.add(Packages.of(program));
    }
    return sources.stream().flatMap(packages -> packages.knownStates().stream()).toList();
  }

  /** A sentence that says where the member is, if any state related to the object has it. */
  Optional<String> to(String name, String shown) {
    Deque<Route> routes = new ArrayDeque<>();
    Set<String> seen = new HashSet<>(present);
    for (String id : present) {
      StateSummary state = states.get(id);
      if (state != null) {
        extend(new Route(state, List.of()), state, routes, seen);
      }
    }
    while (!routes.isEmpty()) {
      Route route = routes.remove();
      for (StateSummary state : chain(route.end())) {
        if (!present.contains(state.id()) && state.members().contains(name)) {
          return Optional.of(
              shown
                  + " belongs to "
                  + state.name()
                  + "; call "
                  + String.join(", then ", route.calls())
                  + " to get there");
        }
        extend(route, state, routes, seen);
      }
    }
    List<String> owners =
        states.values().stream()
            .filter(
                state ->
                    !present.contains(state.id())
                        && state.members().contains(name)
                        && isRelated(state))
            .map(StateSummary::name)
            .limit(MOST_OWNERS)
            .toList();
    return owners.isEmpty()
        ? Optional.empty()
        : Optional.of(shown + " belongs to " + String.join(" and to ", owners));
  }

  private void extend(Route route, StateSummary from, Deque<Route> routes, Set<String> seen) {
    for (Transition transition : from.transitions()) {
      StateSummary target = states.get(transition.target());
      boolean callable = !route.calls().isEmpty() || shape.visible(transition.method()) != null;
      if (target != null && callable && seen.add(target.id())) {
        List<String> calls = new ArrayList<>(route.calls());
        calls.add(Member.displayName(transition.method()) + "()");
        routes.add(new Route(target, calls));
      }
    }
  }

  /**
   * Whether the state is in one of the object's dimensions, or was declared beside one of them. One
   * kind of collection never becomes another.
   */
  private boolean isRelated(StateSummary state) {
    if (state.id().startsWith("plaid.collections.")) {
      return false;
    }
    return chain(state).stream().anyMatch(above -> present.contains(above.id()))
        || (!state.id().startsWith("plaid.")
            && present.stream().anyMatch(id -> scope(id).equals(scope(state.id()))));
  }

  private static String scope(String id) {
    return id.substring(0, id.lastIndexOf('.') + 1);
  }

  /** A state and its superstates, most specific first. */
  private List<StateSummary> chain(StateSummary state) {
    List<StateSummary> chain = new ArrayList<>();
    for (StateSummary next = state;
        next != null && chain.size() <= states.size();
        next = states.get(next.parent())) {
      chain.add(next);
    }
    return chain;
  }
}
