package plaid.runtime.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.StateUpdate;
import plaid.runtime.internal.model.Uniqueness;

/**
 * A state change, worked out once: the next shape, the slots to clear and the slots to fill.
 *
 * @param from the shape that it updates; null for {@code new} and {@code <<-}
 * @param touchesSlots whether there is anything to clear, fill or make room for
 * @param cleared slots whose old values are dropped and not overwritten
 * @param filled pairs of a slot and the step whose value goes there
 * @param supplied the slot for each value that the site supplies, or {@link Member#NONE}
 * @param slotA the first four of those again, which spares the usual site an array
 */
@SuppressWarnings("ArrayRecordComponent") // A record, so that the JIT trusts its fields.
record Plan(
    @Nullable Shape from,
    Template template,
    Shape next,
    boolean touchesSlots,
    int[] cleared,
    int[] filled,
    int[] supplied,
    int slotA,
    int slotB,
    int slotC,
    int slotD) {

  static Plan creation(Template template) {
    Uniqueness.check(template.value);
    return layOut(null, template, template.value);
  }

  static Plan update(Shape from, Template template) {
    return layOut(from, template, StateUpdate.update(from.value(), template.value));
  }

  /** Kept members stay in their slots, and incoming ones take the lowest that are free. */
  private static Plan layOut(@Nullable Shape from, Template template, ObjectValue result) {
    BitSet used = slots(result);
    BitSet cleared = from == null ? new BitSet() : slots(from.value());
    cleared.andNot(used);
    int[] slotOfStep = new int[template.steps.size()];
    Arrays.fill(slotOfStep, Member.NONE);
    ObjectValue placed =
        result.mapMembers(
            member -> {
              int slot = member.slot();
              if (slot == Member.NONE && member.needsSlot()) {
                slot = used.nextClearBit(0);
                used.set(slot);
              }
              if (member.step() != Member.NONE) {
                slotOfStep[member.step()] = slot;
                cleared.clear(slot);
              }
              return member.placed(Member.NONE, slot).set(null);
            });

    int[] filled = new int[2 * slotOfStep.length];
    int count = 0;
    for (int step = 0; step < slotOfStep.length; step++) {
      if (slotOfStep[step] != Member.NONE
          && template.steps.get(step).kind() != Step.Kind.SUPPLIED) {
        filled[count++] = slotOfStep[step];
        filled[count++] = step;
      }
    }
    int[] supplied = new int[Math.max(4, template.suppliedSteps.length)];
    for (int i = 0; i < supplied.length; i++) {
      supplied[i] =
          i < template.suppliedSteps.length ? slotOfStep[template.suppliedSteps[i]] : Member.NONE;
    }
    Shape next = Shape.of(placed);
    boolean grows =
        next.slotCount() > Math.max(Instance.INLINE_SLOTS, from == null ? 0 : from.slotCount());
    return new Plan(
        from,
        template,
        next,
        grows || count > 0 || !cleared.isEmpty(),
        toArray(cleared),
        Arrays.copyOf(filled, count),
        supplied,
        supplied[0],
        supplied[1],
        supplied[2],
        supplied[3]);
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

  private static int[] toArray(BitSet bits) {
    int[] array = new int[bits.cardinality()];
    for (int i = 0, bit = bits.nextSetBit(0); bit >= 0; bit = bits.nextSetBit(bit + 1)) {
      array[i++] = bit;
    }
    return array;
  }

  /** Moves the object to the next shape, with every value but the supplied ones. */
  void apply(Instance object, @Nullable Object[] values) {
    if (touchesSlots) {
      rewriteSlots(object, values);
    }
    object.shape = next;
  }

  private void rewriteSlots(Instance object, @Nullable Object[] values) {
    object.reserve(next.slotCount());
    for (int slot : cleared) {
      object.setSlot(slot, null);
    }
    for (int i = 0; i < filled.length; i += 2) {
      object.setSlot(filled[i], values[filled[i + 1]]);
    }
  }

  void supply(
      Instance object,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    if (a != null) {
      object.setSlot(slotA, a);
    }
    if (b != null) {
      object.setSlot(slotB, b);
    }
    if (c != null) {
      object.setSlot(slotC, c);
    }
    if (d != null) {
      object.setSlot(slotD, d);
    }
  }

  void supply(Instance object, @Nullable Object[] values) {
    for (int i = 0; i < values.length; i++) {
      object.setSlot(supplied[i], values[i]);
    }
  }
}
