package plaid.compiler.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.chart.Chart.Kind;
import plaid.compiler.protocol.Transitions;
import plaid.compiler.protocol.Transitions.Move;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Lookup;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Tag;

/**
 * Turns the moves of methods into arrows between the boxes of a page.
 *
 * <p>An arrow out of a box says that the object leaves that state. So a move that leaves the
 * method's own state alone, because it selects a case below it or changes another dimension, starts
 * from a marker "any" beside its target. An inherited method gets arrows of its own only where a
 * case makes it move differently, as by replacing a state member.
 */
final class Arrows {
  private static final int LONGEST_EXPRESSION = 32;

  record Arrow(Place from, Place to, List<String> labels) {}

  private record Ends(Place from, Place to) {}

  private final Place page;
  private final Transitions transitions;
  private final Map<Ends, Set<String>> labels = new LinkedHashMap<>();

  private Arrows(Place page, Transitions transitions) {
    this.page = page;
    this.transitions = transitions;
  }

  /** The arrows of a page. The markers that they need are added to it. */
  static List<Arrow> on(Place page, Transitions transitions) {
    Arrows arrows = new Arrows(page, transitions);
    List<Place> places = page.inwards().skip(1).toList();
    places.forEach(arrows::markIfInitial);
    places.forEach(arrows::addMethods);
    List<Arrow> all = new ArrayList<>();
    arrows.labels.forEach(
        (ends, lines) -> all.add(new Arrow(ends.from(), ends.to(), List.copyOf(lines))));
    return all;
  }

  static String label(Member member) {
    return Member.displayName(member.name()) + (member.isField() ? "" : "()");
  }

  private void markIfInitial(Place place) {
    Place parent = Objects.requireNonNull(place.parent);
    if (place.kind == Kind.STATE && place.tag != null && parent.object.tags().contains(place.tag)) {
      between(parent.marker(Kind.INITIAL, ""), place);
    }
  }

  private void addMethods(Place source) {
    if (source.tag == null && source.kind == Kind.REGION) {
      return;
    }
    List<@Nullable Tag> holders = holders(source);
    for (List<Located> named : Lookup.byName(source.object).values()) {
      named.stream()
          .filter(located -> holders.contains(located.holder()))
          .min(Comparator.comparingInt(located -> holders.indexOf(located.holder())))
          .ifPresent(method -> addMethod(source, method));
    }
  }

  /** The states whose members an object has here, from the inside out; null is for loose ones. */
  private List<@Nullable Tag> holders(Place source) {
    List<@Nullable Tag> holders = new ArrayList<>();
    source.outwards().filter(place -> place.tag != null).forEach(place -> holders.add(place.tag));
    Place outermost = page.towards(source);
    if (outermost.tag == null) {
      holders.add(null);
    } else {
      // A chosen root may be a case, whose superstates have no boxes.
      int end = holders.size();
      Boxes.dimensions(outermost.object).get(0).chain().forEach(at -> holders.add(end, at.tag()));
    }
    return holders;
  }

  private void addMethod(Place source, Located method) {
    Place parent = Objects.requireNonNull(source.parent);
    boolean inherited = !Objects.equals(method.holder(), source.tag) && !parent.equals(page);
    List<Move> drawn = inherited ? transitions.of(parent.object, method.member()) : List.of();
    for (Move move : transitions.of(source.object, method.member())) {
      if (drawn.stream().noneMatch(other -> looksAlike(move, other))) {
        add(source, label(method.member()), move);
      }
    }
  }

  private static boolean looksAlike(Move one, Move other) {
    return one.state().leaves().equals(other.state().leaves())
        && one.replaces() == other.replaces()
        && one.text().equals(other.text());
  }

  private void add(Place source, String label, Move move) {
    ObjectValue after = move.replaces() ? move.state() : Boxes.updated(source.object, move.state());
    List<Place> targets =
        Boxes.dimensions(move.state()).stream()
            .map(part -> locate(part, source, after.tags()))
            .distinct()
            .toList();
    for (Place target : targets) {
      // Entering an inner state says that the outer one is entered too.
      if (targets.stream().filter(target::holds).count() == 1) {
        add(source, label, target, move.replaces());
      }
    }
    if (move.computed()) {
      Place state = source.outwards().filter(at -> at.kind == Kind.STATE).findFirst().orElseThrow();
      String name = "computed: " + shortened(move.text());
      between(source, Objects.requireNonNull(state.parent).marker(Kind.COMPUTED, name)).add(label);
    }
  }

  private void add(Place source, String label, Place target, boolean replaces) {
    Place common = source.around(target);
    boolean below = common.equals(source);
    boolean beside = !replaces && (common.hasRegions() || common.equals(page));
    if (target.holds(source) || !(below || beside)) {
      between(source, target).add(label);
      return;
    }
    Place host = common.equals(page) ? page.towards(target) : common;
    while (host.hasRegions() && !host.equals(target)) {
      host = host.towards(target);
    }
    if (!host.children.isEmpty() && !host.hasRegions()) {
      String guard = below ? "" : " [in " + source.name + "]";
      between(host.marker(Kind.ANY, "any"), target).add(label + guard);
    } else {
      // The target has no cases to choose from: it is added to the object, or is there already.
      between(source, common.equals(page) ? target : source).add(label);
    }
  }

  /** The box of a target: the nearest in which the object can be afterwards. */
  private Place locate(Dimension target, Place source, List<Tag> after) {
    Tag tag = target.leaf();
    List<Place> nearestFirst =
        source
            .outwards()
            .flatMap(Place::inwards)
            .filter(place -> tag.equals(place.tag))
            .distinct()
            .toList();
    Optional<Place> certain =
        nearestFirst.stream()
            .filter(
                place -> place.outwards().allMatch(at -> at.tag == null || after.contains(at.tag)))
            .findFirst();
    // The object may be in more states than its method can know of.
    return certain
        .or(() -> nearestFirst.stream().filter(place -> mayCoexist(source, place)).findFirst())
        .orElseGet(() -> page.marker(Kind.OUTSIDE, tag.name()));
  }

  private boolean mayCoexist(Place source, Place target) {
    Place common = source.around(target);
    return common.equals(source) || common.equals(page) || common.hasRegions();
  }

  private Set<String> between(Place from, Place to) {
    return labels.computeIfAbsent(new Ends(from, to), ends -> new LinkedHashSet<>());
  }

  private static String shortened(String expression) {
    String line = expression.replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= LONGEST_EXPRESSION
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_EXPRESSION)) + "...";
  }
}
