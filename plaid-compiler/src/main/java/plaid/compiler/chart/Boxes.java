package plaid.compiler.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import plaid.compiler.chart.Chart.Kind;
import plaid.compiler.resolve.KnownStates;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.resolve.StateSymbol;
import plaid.runtime.CompositionException;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.StateUpdate;
import plaid.runtime.internal.model.Tag;

/**
 * Nests the boxes of a chart. It takes an imagined object into each case in turn, by the runtime's
 * own state update, so that what an outer state specialises is still there in the inner ones.
 */
final class Boxes {
  private static final Comparator<StateSymbol> SOURCE_ORDER =
      Comparator.comparing((StateSymbol state) -> state.unit().source().path())
          .thenComparingInt(state -> state.declaration().name().span().start());

  private final KnownStates states;

  /** The direct cases of each state, each with its whole chain. */
  private final Map<Tag, Map<Tag, Dimension>> cases = new HashMap<>();

  Boxes(Resolution resolution) {
    states = resolution.states();
    List<StateSymbol> declared = resolution.declaredStates().stream().sorted(SOURCE_ORDER).toList();
    for (StateSymbol state : declared) {
      if (state.isTagged()) {
        dimensions(valueOf(state)).forEach(this::noteCase);
      }
    }
    // The cases of a compiled package are known only from the chains that pass through them.
    declared.forEach(state -> noteChains(valueOf(state)));
  }

  private void noteCase(Dimension dimension) {
    List<Dimension.Level> chain = dimension.chain();
    if (chain.size() > 1) {
      cases
          .computeIfAbsent(chain.get(chain.size() - 2).tag(), parent -> new LinkedHashMap<>())
          .putIfAbsent(dimension.leaf(), dimension);
    }
  }

  private void noteChains(ObjectValue value) {
    for (Dimension dimension : dimensions(value)) {
      for (int i = 0; i < dimension.chain().size(); i++) {
        noteCase(new Dimension(dimension.chain().subList(0, i + 1)));
        noteChains(dimension.chain().get(i).body());
      }
    }
  }

  /** A page with one state on it. */
  Place ofRoot(StateSymbol root) {
    Place page = Place.page();
    ObjectValue value = valueOf(root);
    Tag tag = root.isTagged() ? dimensions(value).get(0).leaf() : null;
    fill(page.add(Kind.STATE, root.name(), tag, value));
    return page;
  }

  /** A page with all these states. A dimension that is nested somewhere is drawn only there. */
  Place ofAll(List<StateSymbol> symbols) {
    List<StateSymbol> wanted =
        symbols.stream()
            .filter(state -> state.isTagged() || joinsDimensions(state))
            .sorted(Comparator.comparing(this::isCase).thenComparing(SOURCE_ORDER))
            .toList();
    Set<Tag> nested = new HashSet<>();
    for (StateSymbol state : wanted) {
      ObjectValue value = valueOf(state);
      nested.addAll(
          (state.isTagged() ? bodyOf(dimensions(value).get(0).leaf(), value) : value).tags());
    }
    Place page = Place.page();
    Set<Tag> drawn = new HashSet<>();
    List<StateSymbol> postponed = new ArrayList<>();
    for (StateSymbol state : wanted) {
      if (!state.isTagged()) {
        draw(page.add(Kind.STATE, state.name(), null, valueOf(state)), drawn);
      } else if (nested.contains(dimensions(valueOf(state)).get(0).root())) {
        postponed.add(state);
      } else {
        drawRootOf(state, page, drawn);
      }
    }
    // Two dimensions may each be nested in a case of the other, and in nothing else.
    postponed.forEach(state -> drawRootOf(state, page, drawn));
    return page;
  }

  private boolean isCase(StateSymbol state) {
    return state.declaration().parent() != null;
  }

  /** Whether a stateval describes a kind of object, rather than a target for transitions. */
  private boolean joinsDimensions(StateSymbol stateval) {
    List<Dimension> parts = dimensions(valueOf(stateval));
    return parts.size() > 1 && parts.stream().allMatch(part -> part.chain().size() == 1);
  }

  private void drawRootOf(StateSymbol state, Place page, Set<Tag> drawn) {
    Dimension dimension = dimensions(valueOf(state)).get(0);
    if (!drawn.contains(dimension.root())) {
      ObjectValue object = ObjectValue.of(new Dimension(dimension.chain().subList(0, 1)));
      draw(page.add(Kind.STATE, dimension.root().name(), dimension.root(), object), drawn);
    }
  }

  private void draw(Place place, Set<Tag> drawn) {
    fill(place);
    place.inwards().filter(inner -> inner.tag != null).forEach(inner -> drawn.add(inner.tag));
  }

  private void fill(Place place) {
    Map<Tag, Dimension> own = cases.getOrDefault(place.tag, Map.of());
    List<Tag> roots =
        dimensions(place.body()).stream()
            .map(Dimension::root)
            .filter(root -> place.outwards().noneMatch(outer -> root.equals(outer.tag)))
            .toList();
    Place host =
        roots.isEmpty() || own.isEmpty() ? place : place.add(Kind.REGION, "", null, place.object);
    own.forEach(
        (tag, chain) -> fill(host.add(Kind.STATE, tag.name(), tag, enter(place.object, chain))));
    roots.forEach(root -> fill(place.add(Kind.REGION, root.name(), root, place.object)));
  }

  private static ObjectValue enter(ObjectValue object, Dimension chain) {
    return object.tags().contains(chain.leaf()) ? object : updated(object, ObjectValue.of(chain));
  }

  /** The result of {@code <-}, or the target by itself if the object would refuse it. */
  static ObjectValue updated(ObjectValue object, ObjectValue target) {
    try {
      return StateUpdate.update(object, target);
    } catch (CompositionException e) {
      return target;
    }
  }

  private ObjectValue valueOf(StateSymbol state) {
    return states.of(state).value();
  }

  static List<Dimension> dimensions(ObjectValue value) {
    return value.parts().stream()
        .filter(Dimension.class::isInstance)
        .map(Dimension.class::cast)
        .toList();
  }

  /** What a state holds in an object, at any depth. */
  static ObjectValue bodyOf(Tag tag, ObjectValue object) {
    for (Dimension dimension : dimensions(object)) {
      for (Dimension.Level level : dimension.chain()) {
        ObjectValue body = level.tag().equals(tag) ? level.body() : bodyOf(tag, level.body());
        if (!body.parts().isEmpty()) {
          return body;
        }
      }
    }
    return ObjectValue.EMPTY;
  }
}
