package plaid.runtime.internal;

import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.StateUpdate;
import plaid.runtime.internal.model.Uniqueness;

/**
 * A state change, worked out once: the next shape, and where each slot's value comes from.
 *
 * <p>The usual plan touches only inline slots, and its site supplies at most four values. It is
 * applied without a loop, by one choice for each slot.
 */
final class Plan {
  // A slot's source is one of these, or the index of the step whose value it takes.
  private static final int KEEP = -1;
  static final int CLEAR = -2;
  static final int FIRST_SUPPLIED = -3;

  /** The shape that it updates; null for {@code new} and {@code <<-}. */
  final @Nullable Shape from;

  final Template template;
  final Shape next;

  /** Whether the shape is all that changes. */
  final boolean onlySwaps;

  /** Whether it is the usual plan, and has no initialiser to run. */
  final boolean isInline;

  /**
   * Whether applying it is all there is to the change: no initialiser runs, and nothing watches.
   */
  final boolean onlyStores;

  private final boolean addsMonitor;

  /** Pairs of a slot that changes and its source. */
  private final int[] changes;

  /** For each slot, the box that its incoming number goes into, if any. */
  private final NumberBox.@Nullable Kind[] boxes;

  private final int source0;
  private final int source1;
  private final int source2;
  private final int source3;
  private final int source4;

  private Plan(@Nullable Shape from, Template template, Shape next, int[] sources) {
    this.from = from;
    this.template = template;
    this.next = next;
    int[] pairs = new int[2 * sources.length];
    int count = 0;
    for (int slot = 0; slot < sources.length; slot++) {
      if (sources[slot] != KEEP) {
        pairs[count++] = slot;
        pairs[count++] = sources[slot];
      }
    }
    changes = Arrays.copyOf(pairs, count);
    boxes = new NumberBox.Kind[sources.length];
    boolean boxesAny = false;
    for (Located located : next.value().members()) {
      int slot = located.member().slot();
      if (slot != Member.NONE && slot < sources.length && sources[slot] != KEEP) {
        boxes[slot] = NumberBox.expectedBy(located.member());
        boxesAny |= boxes[slot] != null;
      }
    }
    addsMonitor =
        next.monitorSlot != Member.NONE && (from == null || from.monitorSlot == Member.NONE);
    onlyStores =
        !addsMonitor
            && (from == null || !from.watchesChanges)
            && !template.computes
            && template.builtIn == null;
    isInline =
        onlyStores && !boxesAny && (count == 0 || changes[count - 2] < Instance.INLINE_SLOTS);
    onlySwaps = isInline && count == 0;
    source0 = sources[0];
    source1 = sources[1];
    source2 = sources[2];
    source3 = sources[3];
    source4 = sources[4];
  }

  static Plan creation(Template template) {
    Uniqueness.check(template.value);
    return layOut(null, template, template.value);
  }

  static Plan update(Shape from, Template template) {
    return layOut(from, template, StateUpdate.update(from.value(), template.value));
  }

  /** Kept members stay in their slots, and incoming ones take the lowest that are free. */
  private static Plan layOut(@Nullable Shape from, Template template, ObjectValue value) {
    boolean needsMonitor =
        Shape.isSynchronized(value) && (from == null || from.monitorSlot == Member.NONE);
    ObjectValue result = needsMonitor ? value.with(ObjectValue.of(Monitor.MEMBER)) : value;
    BitSet used = slots(result);
    BitSet before = from == null ? new BitSet() : slots(from.value());
    List<Integer> sources = new ArrayList<>();
    for (int slot = 0; slot < Math.max(Instance.INLINE_SLOTS, before.length()); slot++) {
      sources.add(before.get(slot) && !used.get(slot) ? CLEAR : KEEP);
    }
    ObjectValue placed =
        result.mapMembers(
            member -> {
              int slot = member.slot();
              if (slot == Member.NONE && member.needsSlot()) {
                slot = used.nextClearBit(0);
                used.set(slot);
                while (sources.size() <= slot) {
                  sources.add(KEEP);
                }
                sources.set(slot, sourceOf(member.step(), template));
              }
              return member.placed(Member.NONE, slot).set(null);
            });
    int[] all = new int[sources.size()];
    for (int slot = 0; slot < all.length; slot++) {
      all[slot] = sources.get(slot);
    }
    return new Plan(from, template, Shape.of(placed), all);
  }

  private static int sourceOf(int step, Template template) {
    int supplied = Arrays.binarySearch(template.suppliedSteps, step);
    return step == Member.NONE ? CLEAR : supplied >= 0 ? FIRST_SUPPLIED - supplied : step;
  }

  private static BitSet slots(ObjectValue value) {
    BitSet slots = new BitSet();
    for (Located located : value.members()) {
      if (located.member().slot() != Member.NONE) {
        slots.set(located.member().slot());
      }
    }
    return slots;
  }

  /** The source of each slot that changes. */
  Map<Integer, Integer> sources() {
    Map<Integer, Integer> sources = new TreeMap<>();
    for (int i = 0; i < changes.length; i += 2) {
      sources.put(changes[i], changes[i + 1]);
    }
    return sources;
  }

  NumberBox.@Nullable Kind boxFor(int slot) {
    return boxes[slot];
  }

  private void fill(Instance object, int slot, @Nullable Object value) {
    NumberBox.Kind box = boxes[slot];
    object.setSlot(
        slot,
        box == null
            ? value
            : box == NumberBox.Kind.LONG ? NumberBox.boxLong(value) : NumberBox.boxDouble(value));
  }

  private static @Nullable Object pick(
      int source,
      @Nullable Object[] values,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    if (source > FIRST_SUPPLIED) {
      return source >= 0 ? values[source] : null;
    }
    return source == FIRST_SUPPLIED
        ? a
        : source == FIRST_SUPPLIED - 1 ? b : source == FIRST_SUPPLIED - 2 ? c : d;
  }

  /**
   * Makes an object by an inline plan. The values come first, so that the stores need no barriers.
   */
  Instance createInline(
      @Nullable Object[] values,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    Object v0 = pick(source0, values, a, b, c, d);
    Object v1 = pick(source1, values, a, b, c, d);
    Object v2 = pick(source2, values, a, b, c, d);
    Object v3 = pick(source3, values, a, b, c, d);
    Object v4 = pick(source4, values, a, b, c, d);
    return new Instance(next, v0, v1, v2, v3, v4);
  }

  void updateInline(
      Instance object,
      @Nullable Object[] values,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    if (source0 != KEEP) {
      object.slot0 = pick(source0, values, a, b, c, d);
    }
    if (source1 != KEEP) {
      object.slot1 = pick(source1, values, a, b, c, d);
    }
    if (source2 != KEEP) {
      object.slot2 = pick(source2, values, a, b, c, d);
    }
    if (source3 != KEEP) {
      object.slot3 = pick(source3, values, a, b, c, d);
    }
    if (source4 != KEEP) {
      object.slot4 = pick(source4, values, a, b, c, d);
    }
    object.shape = next;
  }

  /** Applies any plan whose site supplies at most four values. */
  void apply(
      Instance object,
      @Nullable Object[] values,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    object.reserve(next.slotCount());
    for (int i = 0; i < changes.length; i += 2) {
      fill(object, changes[i], pick(changes[i + 1], values, a, b, c, d));
    }
    finish(object);
  }

  /** Applies any plan. */
  void apply(Instance object, @Nullable Object[] values, @Nullable Object[] supplied) {
    object.reserve(next.slotCount());
    for (int i = 0; i < changes.length; i += 2) {
      int source = changes[i + 1];
      fill(
          object,
          changes[i],
          source >= 0
              ? values[source]
              : source == CLEAR ? null : supplied[FIRST_SUPPLIED - source]);
    }
    finish(object);
  }

  /** Applies a plan that has no supplied values. */
  void apply(Instance object, @Nullable Object[] values) {
    apply(object, values, null, null, null, null);
  }

  /** Puts a value where the plan has put a step's. */
  void overwrite(Instance object, int step, Object value) {
    for (int i = 0; i < changes.length; i += 2) {
      if (changes[i + 1] == step) {
        fill(object, changes[i], value);
      }
    }
  }

  private void finish(Instance object) {
    if (addsMonitor) {
      object.setSlot(next.monitorSlot, new Monitor());
      VarHandle.releaseFence();
    }
    object.shape = next;
  }
}
