package plaid.compiler.protocol;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Span;

/**
 * What is known at one point of a routine: the value just computed, the values of slots, and the
 * shapes that each followed object may have. A value is an object's number or one of the constants.
 *
 * <p>Every reference to a followed object is known, so a change through one is a change through
 * all. Whatever breaks that forgets the object, for good. Forgetting is always safe, and it also
 * keeps a flow small in a method of any length. The maps are never changed once a flow has them.
 */
record Flow(int value, Map<Integer, Integer> slots, Map<Integer, Map<Shape, Origin>> objects) {
  static final int UNKNOWN = -1;
  static final int TRUE = -2;
  static final int FALSE = -3;
  static final Flow EMPTY = new Flow(UNKNOWN, Map.of(), Map.of());

  private static final int MOST_OBJECTS = 24;
  private static final int MOST_SLOTS = 64;
  private static final int MOST_SHAPES = 8;

  /**
   * Where an object took a shape, in the routine that is being checked.
   *
   * @param call the method that was called there; empty at a {@code new} or an arrow
   */
  record Origin(@Nullable Span span, String call) {}

  Flow yielding(int result) {
    return result == value ? this : new Flow(result, slots, objects);
  }

  Flow read(int slot) {
    return yielding(slots.getOrDefault(slot, UNKNOWN));
  }

  Flow write(int slot, int stored) {
    boolean isKnown = stored == TRUE || stored == FALSE || objects.containsKey(stored);
    if (!slots.containsKey(slot) && (!isKnown || slots.size() >= MOST_SLOTS)) {
      return forget(stored);
    }
    Map<Integer, Integer> changed = new HashMap<>(slots);
    changed.compute(slot, (key, old) -> isKnown ? stored : null);
    return new Flow(value, changed, objects);
  }

  /** Leaves a scope. */
  Flow below(int floor) {
    Map<Integer, Integer> kept = slots;
    for (int slot : slots.keySet()) {
      if (slot >= floor) {
        kept = new HashMap<>(slots);
        kept.keySet().removeIf(each -> each >= floor);
        break;
      }
    }
    return new Flow(value, kept, objects);
  }

  Flow forget(int object) {
    if (!objects.containsKey(object)) {
      return this;
    }
    Map<Integer, Integer> keptSlots = new HashMap<>(slots);
    keptSlots.values().removeIf(held -> held == object);
    Map<Integer, Map<Shape, Origin>> kept = new HashMap<>(objects);
    kept.remove(object);
    return new Flow(value, keptSlots, kept);
  }

  Flow forget(List<Integer> values) {
    Flow flow = this;
    for (int each : values) {
      flow = flow.forget(each);
    }
    return flow;
  }

  /** Sets the shapes that an object may have. The oldest object makes room for a new one. */
  Flow with(int object, Map<Shape, Origin> shapes) {
    if (shapes.size() > MOST_SHAPES) {
      return forget(object);
    }
    Map<Integer, Map<Shape, Origin>> changed = new HashMap<>(objects);
    changed.put(object, shapes);
    Flow flow = new Flow(value, slots, changed);
    return changed.size() > MOST_OBJECTS ? flow.forget(Collections.min(changed.keySet())) : flow;
  }

  /**
   * What holds after either of two paths; null is a path that does not get here.
   *
   * @param firstNew the first number given to an object since the paths parted
   */
  static @Nullable Flow merge(@Nullable Flow left, @Nullable Flow right, int firstNew) {
    return left == null ? right : right == null ? left : left.join(right, firstNew);
  }

  Flow join(Flow path, int firstNew) {
    Flow other = path.matching(this, path.value, value, firstNew);
    for (int slot : slots.keySet()) {
      other = other.matching(this, other.read(slot).value, read(slot).value, firstNew);
    }
    if (value == other.value && slots.equals(other.slots) && objects.equals(other.objects)) {
      return this;
    }
    Set<Integer> ambiguous = new HashSet<>();
    if (value != other.value) {
      Collections.addAll(ambiguous, value, other.value);
    }
    addDifferences(other, ambiguous);
    other.addDifferences(this, ambiguous);
    Map<Integer, Map<Shape, Origin>> both = new HashMap<>();
    for (Map.Entry<Integer, Map<Shape, Origin>> object : objects.entrySet()) {
      Map<Shape, Origin> theirs = other.objects.get(object.getKey());
      if (theirs != null && !ambiguous.contains(object.getKey())) {
        Map<Shape, Origin> shapes = new LinkedHashMap<>(object.getValue());
        theirs.forEach(shapes::putIfAbsent);
        if (shapes.size() <= MOST_SHAPES) {
          both.put(object.getKey(), shapes);
        }
      }
    }
    Map<Integer, Integer> agreed = new HashMap<>(slots);
    agreed.entrySet().retainAll(other.slots.entrySet());
    agreed.values().removeIf(held -> held >= 0 && !both.containsKey(held));
    return new Flow(value == other.value ? value : UNKNOWN, agreed, both);
  }

  private void addDifferences(Flow other, Set<Integer> ambiguous) {
    slots.forEach(
        (slot, held) -> {
          if (!held.equals(other.slots.get(slot))) {
            ambiguous.add(held);
          }
        });
  }

  /** Two objects that were each made on one path, and end up in one place, count as one. */
  private Flow matching(Flow other, int own, int theirs, int firstNew) {
    Map<Shape, Origin> shapes = objects.get(own);
    if (shapes == null
        || Math.min(own, theirs) < firstNew
        || objects.containsKey(theirs)
        || other.objects.containsKey(own)) {
      return this;
    }
    Map<Integer, Integer> renamedSlots = new HashMap<>(slots);
    renamedSlots.replaceAll((slot, held) -> held == own ? theirs : held);
    Map<Integer, Map<Shape, Origin>> renamed = new HashMap<>(objects);
    renamed.remove(own);
    renamed.put(theirs, shapes);
    return new Flow(value == own ? theirs : value, renamedSlots, renamed);
  }
}
