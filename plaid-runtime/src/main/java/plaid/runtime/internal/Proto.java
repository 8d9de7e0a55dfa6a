package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;
import plaid.runtime.CompositionException;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Unit;

/**
 * The paper's proto value: an object that is yet to be initialised. It is a {@link Template} and
 * what each of its steps needs. With no initialiser to run, it serves as its own assembly, and a
 * change is a plan and a few stores.
 */
public final class Proto extends Assembly {
  final Template template;
  final @Nullable Object[] values;

  Proto(Template template, @Nullable Object[] values) {
    this.template = template;
    this.values = values;
  }

  /** What a value means in a state position. */
  public static Proto of(Object value) {
    return value instanceof State state ? state.proto() : coerce(value);
  }

  private static Proto coerce(Object value) {
    if (value instanceof Instance object) {
      Object[] values = new Object[object.shape.slotCount()];
      for (int slot = 0; slot < values.length; slot++) {
        values[slot] = object.slot(slot);
      }
      return new Proto(object.shape.frozen(), values);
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

  /** Starts a {@code new}. */
  public Assembly beginCreate() {
    return template.computes ? new Frame(this, null, false) : this;
  }

  /** Starts a {@code <-}. */
  public Assembly beginUpdate(Object target) {
    return template.computes ? new Frame(this, changeable(target), false) : this;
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
    if (template.builtIn != null) {
      return template.builtIn;
    }
    Plan plan = template.creation();
    Instance object = new Instance(plan.next());
    plan.apply(object, values);
    plan.supply(object, a, b, c, d);
    return object;
  }

  @Override
  public Object create(@Nullable Object[] supplied) {
    return new Frame(this, null, false).create(supplied);
  }

  @Override
  public Object update(
      Object target,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    Instance object = changeable(target);
    Plan plan = Plans.forUpdate(object.shape, template);
    plan.apply(object, values);
    plan.supply(object, a, b, c, d);
    return Unit.VALUE;
  }

  @Override
  public Object update(Object target, @Nullable Object[] supplied) {
    return new Frame(this, changeable(target), false).update(target, supplied);
  }

  @Override
  public Object replace(Object target, @Nullable Object[] supplied) {
    return beginReplace(target).replace(target, supplied);
  }
}
