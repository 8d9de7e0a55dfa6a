package plaid.runtime.internal;

import static java.lang.invoke.MethodHandles.collectArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodHandles.permuteArguments;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Unit;

/**
 * Finishes a {@code new} or a {@code <-}, with a case for each {@link Plan} that it has run. A case
 * is the plan's stores, in a straight line.
 *
 * <p>The operands are an {@link Assembly}, the object to change, and four supplied values.
 */
public final class PlanCache extends InlineCache {
  private static final MethodHandle LEARNING = Handles.of(PlanCache.class, "learning");
  private static final MethodType OPERANDS = MethodType.genericMethodType(6);
  private static final int ASSEMBLY = 0;
  private static final int TARGET = 1;
  private static final int FIRST_SUPPLIED = 2;

  /** The target of a {@code new}. */
  private static final Object NOTHING = new Object();

  private static final int MOST_PLANS = 4;

  /** Each store takes a part of what HotSpot will inline into one method. */
  private static final int MOST_STORES = 16;

  private final Map<Plan, Case> plans = new LinkedHashMap<>();

  public PlanCache(CompiledFile file) {
    super(file, LEARNING);
  }

  public Object create(
      Assembly assembly,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    return update(assembly, NOTHING, a, b, c, d);
  }

  public Object update(
      Assembly assembly,
      Object target,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    try {
      return (Object) getTarget().invokeExact((Object) assembly, target, a, b, c, d, this);
    } catch (Throwable thrown) {
      throw rethrow(thrown);
    }
  }

  static Object learning(
      Object assembly,
      Object target,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      PlanCache cache) {
    cache.observe(assembly, target);
    return anyPlan(assembly, target, a, b, c, d);
  }

  static Object anyPlan(
      Object assembly,
      Object target,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    return target == NOTHING
        ? ((Assembly) assembly).create(a, b, c, d)
        : ((Assembly) assembly).update(target, a, b, c, d);
  }

  @Override
  MethodHandle general() {
    return Handles.of(PlanCache.class, "anyPlan");
  }

  @Override
  boolean learn(Object assembly, Object target) {
    if (!(assembly instanceof Proto proto) || plans.size() == MOST_PLANS) {
      return false;
    }
    Plan plan =
        target instanceof Instance object
            ? Plans.known(object.shape, proto.template())
            : target == NOTHING ? proto.template().knownCreation : null;
    if (plan == null) {
      // It is worked out by this very use, and learnt at the next.
      return true;
    }
    Lifetime shortest =
        plan.template
            .lifetime
            .shortest(plan.next.lifetime)
            .shortest(plan.from == null ? Lifetime.RUNTIME : plan.from.lifetime);
    if (!plan.onlyStores || plan.sources().size() > MOST_STORES || !mayHold(shortest)) {
      return false;
    }
    plans.put(plan, plan.from == null ? creation(plan) : change(plan, plan.from));
    return true;
  }

  @Override
  List<Case> cases() {
    return List.copyOf(plans.values());
  }

  /** The values come before the allocation, so that the stores need no barriers. */
  private static Case creation(Plan plan) {
    int slots = Math.max(plan.next.slotCount(), Instance.INLINE_SLOTS);
    MethodHandle make =
        slots == Instance.INLINE_SLOTS
            ? Handles.of(PlanCache.class, "small")
            : Handles.of(PlanCache.class, "large")
                .asCollector(Object[].class, slots - Instance.INLINE_SLOTS);
    List<Integer> sources = new ArrayList<>();
    for (int slot = 0; slot < slots; slot++) {
      sources.add(plan.sources().getOrDefault(slot, Plan.CLEAR));
      make = boxing(make, 1 + slot, plan.boxFor(slot));
    }
    return new Case(
        Handles.of(PlanCache.class, "creates").bindTo(plan.template),
        fed(make.bindTo(plan.next), List.of(), sources));
  }

  private static Case change(Plan plan, Shape from) {
    MethodHandle action =
        permuteArguments(Handles.of(PlanCache.class, "enter").bindTo(plan.next), OPERANDS, TARGET);
    for (Map.Entry<Integer, Integer> change : plan.sources().entrySet()) {
      MethodHandle store =
          boxing(Slot.of(change.getKey()).storer(), 1, plan.boxFor(change.getKey()));
      action = foldArguments(action, fed(store, List.of(TARGET), List.of(change.getValue())));
    }
    if (plan.next.slotCount() > Math.max(from.slotCount(), Instance.INLINE_SLOTS)) {
      MethodHandle reserve = Handles.of(PlanCache.class, "reserve");
      action =
          foldArguments(
              action,
              fed(insertArguments(reserve, 0, plan.next.slotCount()), List.of(TARGET), List.of()));
    }
    return new Case(
        insertArguments(Handles.of(PlanCache.class, "changes"), 0, plan.template, from), action);
  }

  private static MethodHandle boxing(
      MethodHandle handle, int position, NumberBox.@Nullable Kind kind) {
    return kind == null
        ? handle
        : MethodHandles.filterArguments(
            handle,
            position,
            Handles.of(NumberBox.class, kind == NumberBox.Kind.LONG ? "boxLong" : "boxDouble"));
  }

  /**
   * Takes the operands, and gives a handle some of them, and then the values of a plan's sources.
   */
  private static MethodHandle fed(
      MethodHandle handle, List<Integer> leading, List<Integer> sources) {
    MethodHandle result = handle;
    List<Integer> order = new ArrayList<>(leading);
    for (int source : sources) {
      if (source == Plan.CLEAR) {
        result = insertArguments(result, order.size(), (Object) null);
      } else if (source >= 0) {
        result =
            collectArguments(
                result,
                order.size(),
                insertArguments(Handles.of(PlanCache.class, "step"), 0, source));
        order.add(ASSEMBLY);
      } else {
        order.add(FIRST_SUPPLIED + Plan.FIRST_SUPPLIED - source);
      }
    }
    return permuteArguments(
        result,
        OPERANDS.changeReturnType(handle.type().returnType()),
        order.stream().mapToInt(Integer::intValue).toArray());
  }

  static boolean creates(Template template, Object assembly) {
    return assembly instanceof Proto proto && proto.template() == template;
  }

  static boolean changes(Template template, Shape from, Object assembly, Object target) {
    return target instanceof Instance object && object.shape == from && creates(template, assembly);
  }

  static @Nullable Object step(int step, Object assembly) {
    return ((Proto) assembly).values()[step];
  }

  static void reserve(int slots, Object target) {
    if (((Instance) target).moreSlots.length < slots - Instance.INLINE_SLOTS) {
      ((Instance) target).reserve(slots);
    }
  }

  static Object enter(Shape next, Object target) {
    ((Instance) target).shape = next;
    return Unit.VALUE;
  }

  static Object small(
      Shape shape,
      @Nullable Object v0,
      @Nullable Object v1,
      @Nullable Object v2,
      @Nullable Object v3,
      @Nullable Object v4) {
    return new Instance(shape, v0, v1, v2, v3, v4);
  }

  static Object large(
      Shape shape,
      @Nullable Object v0,
      @Nullable Object v1,
      @Nullable Object v2,
      @Nullable Object v3,
      @Nullable Object v4,
      @Nullable Object[] more) {
    Instance object = new Instance(shape, v0, v1, v2, v3, v4);
    object.moreSlots = more;
    return object;
  }
}
