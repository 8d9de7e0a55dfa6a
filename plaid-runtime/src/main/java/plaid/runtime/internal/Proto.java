package plaid.runtime.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plaid.runtime.CompositionException;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Unit;

/**
 * The paper's proto value: an object that is yet to be initialised. It is a {@link Template} and
 * what each of its steps needs. With no initialiser to run, it serves as its own assembly, and a
 * change is a plan and a few stores.
 *
 * <p>It is a record so that the JIT folds the fields of one that is constant.
 *
 * @param computes whether the template has an initialiser to run
 */
@SuppressWarnings("ArrayRecordComponent") // Protos are never compared.
public record Proto(Template template, @Nullable Object[] values, boolean computes)
    implements Assembly {
  Proto(Template template, @Nullable Object[] values) {
    this(template, values, template.computes);
  }

  static Instance changeable(Object target) {
    if (target instanceof Instance object) {
      return object;
    }
    throw new CompositionException(
        "cannot change the state of "
            + Descriptions.of(target)
            + "\nonly an object made with new has a state that can change");
  }

  /** What a value means in a state position. */
  public static Proto of(Object value) {
    return value instanceof State state ? state.proto() : coerce(value);
  }

  private static Proto coerce(Object value) {
    if (value instanceof Instance object) {
      return snapshot(object);
    } else if (value instanceof Class<?> type) {
      return JavaInterfaces.asPart(type);
    } else if (value instanceof Boolean || value instanceof Unit) {
      return BuiltIns.stateOf(value).proto();
    }
    throw new CompositionException(
        "expected a state, but got "
            + Descriptions.of(value)
            + "\na state, an object or a Java interface can stand here");
  }

  private static Proto snapshot(Instance object) {
    Monitor monitor = Monitor.of(object);
    if (monitor != null) {
      monitor.enter(object, null);
    }
    try {
      Shape shape = object.shape;
      Object[] values = new Object[shape.slotCount()];
      for (int slot = 0; slot < values.length; slot++) {
        values[slot] = slot == shape.monitorSlot ? null : object.slot(slot);
      }
      return new Proto(shape.frozen(), values);
    } finally {
      if (monitor != null) {
        monitor.exit(object);
      }
    }
  }

  /** Starts a {@code new} whose site has values to compute after some of the initialisers. */
  public Assembly beginCreate() {
    return computes ? new Frame(this, null, false) : this;
  }

  /** The same for a {@code <-}. */
  public Assembly beginUpdate(Object target) {
    return computes ? new Frame(this, changeable(target), false) : this;
  }

  /** Starts a {@code <<-}. */
  public Assembly beginReplace(Object target) {
    return new Frame(this, changeable(target), true);
  }

  @Override
  public Assembly runTo(int supplied) {
    return this;
  }

  @Override
  public Object create(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    Plan plan = template.knownCreation;
    return plan != null && plan.isInline
        ? plan.createInline(values, a, b, c, d)
        : createAny(a, b, c, d);
  }

  private Object createAny(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    if (template.builtIn != null) {
      return template.builtIn;
    } else if (computes) {
      return new Frame(this, null, false).create(a, b, c, d);
    }
    Plan plan = template.creation();
    Instance object = new Instance(plan.next);
    plan.apply(object, values, a, b, c, d);
    return object;
  }

  @Override
  public Object create(@Nullable Object[] supplied) {
    if (computes) {
      return new Frame(this, null, false).create(supplied);
    }
    Plan plan = template.creation();
    Instance object = new Instance(plan.next);
    plan.apply(object, values, supplied);
    return object;
  }

  @Override
  public Object update(
      Object target,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    Instance object = changeable(target);
    Plan plan = object.shape.plans.find(object.shape, template);
    if (plan != null && plan.onlySwaps) {
      object.shape = plan.next;
    } else if (plan != null && plan.isInline) {
      plan.updateInline(object, values, a, b, c, d);
    } else if (plan != null && !computes && !object.shape.watchesChanges) {
      plan.apply(object, values, a, b, c, d);
    } else {
      updateAny(object, a, b, c, d);
    }
    return Unit.VALUE;
  }

  private void updateAny(
      Instance object,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    if (!computes) {
      Plans.forUpdate(object, template).apply(object, values, a, b, c, d);
    } else if (template.independentSteps != null && template.independentSteps.length <= 2) {
      updateWithoutFrame(object, template.independentSteps, a, b, c, d);
    } else {
      new Frame(this, object, false).update(object, a, b, c, d);
    }
  }

  /** The results of a few initialisers that need nothing of one another can wait in locals. */
  private void updateWithoutFrame(
      Instance object,
      int[] steps,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    Object first = run(steps[0]);
    Object last = steps.length == 1 ? first : run(steps[1]);
    Plan plan = Plans.forUpdate(object, template);
    plan.apply(object, values, a, b, c, d);
    plan.overwrite(object, steps[0], first);
    plan.overwrite(object, steps[steps.length - 1], last);
  }

  private Object run(int step) {
    return ((Code) Objects.requireNonNull(values[step])).call1(Unit.VALUE, Unit.VALUE);
  }

  @Override
  public Object update(Object target, @Nullable Object[] supplied) {
    Instance object = changeable(target);
    if (computes) {
      return new Frame(this, object, false).update(target, supplied);
    }
    Plans.forUpdate(object, template).apply(object, values, supplied);
    return Unit.VALUE;
  }

  @Override
  public Object replace(Object target, @Nullable Object[] supplied) {
    return beginReplace(target).replace(target, supplied);
  }
}
