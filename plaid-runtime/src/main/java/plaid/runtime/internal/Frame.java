package plaid.runtime.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plaid.runtime.InitializationException;
import plaid.runtime.MissingMemberException;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.StateUpdate;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Unit;

/**
 * One run of a state's initialisers.
 *
 * <p>They run in order, except that those which wait run last. Nothing touches the object until all
 * have run and the plan is known, which makes a change atomic. After that the frame lets go of the
 * values, and a function or a nested state that was made by an initialiser finds the fields that it
 * mentions on the live object.
 */
final class Frame implements Assembly {
  private static final Object RUNNING = new Object();

  private final Template template;
  private final @Nullable Object[] sources;
  private final @Nullable Object[] values;
  private final @Nullable Instance target;
  private final boolean replacing;
  private @Nullable Instance finished;
  private int next;

  Frame(Proto proto, @Nullable Instance target, boolean replacing) {
    this.replacing = replacing;
    this.template = proto.template();
    this.sources = proto.values();
    this.values = template.independentSteps != null ? sources.clone() : new Object[sources.length];
    this.target = target;
  }

  @Override
  public Assembly runTo(int supplied) {
    runBefore(template.suppliedSteps[supplied]);
    return this;
  }

  /** Independent initialisers are replaced by their results, in a copy of the values. */
  private void runBefore(int end) {
    int[] independent = template.independentSteps;
    if (independent != null) {
      for (; next < independent.length && independent[next] < end; next++) {
        int step = independent[next];
        values[step] = ((Code) Objects.requireNonNull(values[step])).call1(Unit.VALUE, Unit.VALUE);
      }
      return;
    }
    for (; next < end; next++) {
      if (!template.steps.get(next).waits()) {
        valueOf(next);
      }
    }
  }

  private void runAll(@Nullable Object[] supplied) {
    if (template.independentSteps != null) {
      runBefore(values.length);
      return;
    }
    for (int i = 0; i < template.suppliedSteps.length; i++) {
      values[template.suppliedSteps[i]] = supplied[i];
    }
    runBefore(values.length);
    for (int step = 0; step < values.length; step++) {
      valueOf(step);
    }
  }

  private @Nullable Object valueOf(int index) {
    Object value = values[index];
    if (value == null) {
      Step step = template.steps.get(index);
      value = sources[index];
      if (step.kind() != Step.Kind.VALUE && value instanceof Code initializer) {
        values[index] = RUNNING;
        value = initializer.call1(Unit.VALUE, new Fields(this, index));
      }
      values[index] = value;
    } else if (value == RUNNING) {
      throw new InitializationException(
          "the initialiser of " + template.steps.get(index).name() + " depends on its own value");
    }
    return value;
  }

  @Override
  public Object create(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    if (template.independentSteps == null) {
      return create(new Object[] {a, b, c, d});
    }
    runBefore(values.length);
    Plan plan = template.creation();
    Instance object = new Instance(plan.next);
    plan.apply(object, values, a, b, c, d);
    return object;
  }

  @Override
  public Object create(@Nullable Object[] supplied) {
    runAll(supplied);
    Plan plan = template.creation();
    Instance object = new Instance(plan.next);
    commit(plan, object, supplied);
    return object;
  }

  @Override
  public Object update(
      Object changed,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    if (template.independentSteps == null) {
      return update(changed, new Object[] {a, b, c, d});
    }
    Instance object = Proto.changeable(changed);
    runBefore(values.length);
    Plans.forUpdate(object, template).apply(object, values, a, b, c, d);
    return Unit.VALUE;
  }

  @Override
  public Object update(Object changed, @Nullable Object[] supplied) {
    Instance object = Proto.changeable(changed);
    runAll(supplied);
    commit(Plans.forUpdate(object, template), object, supplied);
    return Unit.VALUE;
  }

  @Override
  public Object replace(Object changed, @Nullable Object[] supplied) {
    Instance object = Proto.changeable(changed);
    runAll(supplied);
    Plan plan = template.creation();
    Monitor.checkChange(object);
    Elements.beforeChange(object);
    Monitor monitor = Monitor.of(object);
    Instance replaced = new Instance(plan.next);
    commit(plan, replaced, supplied);
    if (monitor != null && plan.next.isSynchronized) {
      replaced.setSlot(plan.next.monitorSlot, monitor);
    }
    object.become(replaced);
    finished = object;
    return Unit.VALUE;
  }

  private void commit(Plan plan, Instance object, @Nullable Object[] supplied) {
    plan.apply(object, values, supplied);
    finished = object;
    for (int step = 0; step < values.length; step++) {
      // A nested state may still need its neighbours after the object has dropped them.
      if (!(values[step] instanceof State)) {
        values[step] = null;
      }
    }
  }

  Object read(int step, int mention) {
    Template.Reading reading = template.reading(step, mention);
    Instance object = finished;
    if (object != null) {
      Object state = reading.step() == Member.NONE ? null : values[reading.step()];
      boolean gone = object.shape.visible(reading.name()) == null;
      return gone && state != null ? state : Members.reader(object, reading.name()).read(object);
    }
    Object value = kept(reading);
    if (value == null && reading.step() != Member.NONE) {
      value = valueOf(reading.step());
    }
    if (value != null) {
      return value;
    } else if (target != null && target.shape.visible(reading.name()) != null) {
      return Members.reader(target, reading.name()).read(target);
    }
    throw new MissingMemberException(
        "the initialiser of "
            + template.steps.get(step).name()
            + " needs "
            + reading.name()
            + ", which has no value"
            + "\ngive it one, as in new S { "
            + reading.name()
            + " = ...; }");
  }

  /** The object's own value of a field that this update leaves alone. */
  private @Nullable Object kept(Template.Reading reading) {
    Instance object = target;
    Located field = reading.field();
    if (object == null
        || replacing
        || field == null
        || field.outer() == null
        || !object.shape.has(field.outer())) {
      return null;
    }
    if (field.member().step() == reading.step()
        && StateUpdate.takesEffect(field.member(), object.shape::has)) {
      return null;
    }
    for (Located own : object.shape.named(reading.name())) {
      if (own.holder() == field.holder() && own.member().kind() == Member.Kind.ALIAS) {
        return object.stored(reading.name());
      } else if (own.holder() == field.holder() && own.member().slot() != Member.NONE) {
        return object.slot(own.member().slot());
      }
    }
    return null;
  }

  String mentionedName(int step, int mention) {
    return template.reading(step, mention).name();
  }

  Instance owner(int step) {
    Instance owner = finished != null ? finished : target;
    if (owner == null) {
      throw new InitializationException(
          "the initialiser of "
              + template.steps.get(step).name()
              + " uses this, a method or a later field, but under new the object does not exist yet"
              + "\nan initialiser can read the fields before it by their bare names; anything else belongs in a method");
    }
    return owner;
  }
}
