package plaid.compiler.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.chart.Chart.Kind;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Tag;

/**
 * A node of a chart that is being built. A dimension has one in each state that it is nested in.
 */
final class Place {
  final @Nullable Place parent;
  final Kind kind;
  final String name;
  final @Nullable Tag tag;

  /** What is known of an object that is here, specialisations included. */
  final ObjectValue object;

  final List<Place> children = new ArrayList<>();

  private Place(
      @Nullable Place parent, Kind kind, String name, @Nullable Tag tag, ObjectValue object) {
    this.parent = parent;
    this.kind = kind;
    this.name = name;
    this.tag = tag;
    this.object = object;
  }

  /** The place that holds a chart's outermost boxes. */
  static Place page() {
    return new Place(null, Kind.REGION, "", null, ObjectValue.EMPTY);
  }

  Place add(Kind kind, String name, @Nullable Tag tag, ObjectValue object) {
    Place child = new Place(this, kind, name, tag, object);
    children.add(child);
    return child;
  }

  /** The child of this kind and name that is no state of the chart; it is made on first use. */
  Place marker(Kind kind, String name) {
    return children.stream()
        .filter(child -> child.kind == kind && child.name.equals(name))
        .findFirst()
        .orElseGet(() -> add(kind, name, null, ObjectValue.EMPTY));
  }

  boolean hasRegions() {
    return !children.isEmpty() && children.get(0).kind == Kind.REGION;
  }

  /** This place and those around it, from the inside out. */
  Stream<Place> outwards() {
    return Stream.iterate(this, place -> place != null, place -> place.parent);
  }

  /** This place and those inside it, each before its children. */
  Stream<Place> inwards() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Place::inwards));
  }

  boolean holds(Place other) {
    return other.outwards().anyMatch(this::equals);
  }

  /** The innermost place that holds both. */
  Place around(Place other) {
    return outwards().filter(place -> place.holds(other)).findFirst().orElseThrow();
  }

  /** The child that holds a place further in. */
  Place towards(Place inner) {
    return inner.outwards().filter(place -> equals(place.parent)).findFirst().orElseThrow();
  }

  /** The members and dimensions of this state alone. */
  ObjectValue body() {
    if (tag != null) {
      return Boxes.bodyOf(tag, object);
    }
    return kind == Kind.STATE ? object : ObjectValue.EMPTY;
  }
}
