package plaid.runtime.internal;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A bounded cache of the plans for state updates.
 *
 * <p>A plan refers to both a shape and a template, so it is stored with whichever may die first.
 * The table is open-addressed and read without locks; a plan is immutable, and one that is lost to
 * a race or to the bound is worked out again.
 */
final class Plans {
  private static final Plan[] NONE = new Plan[1];
  private static final int LARGEST = 1024;

  /**
   * An object with many dimensions has exponentially many shapes. Past this many plans in all, new
   * ones go to their template's table, where they cannot chain shapes together without bound.
   */
  private static final int MOST_LASTING = 100_000;

  private static final AtomicLong LASTING = new AtomicLong();

  private @Nullable Plan[] table = NONE;
  private int size;

  /** The plan for updating an object. */
  static Plan forUpdate(Instance object, Template template) {
    Shape shape = object.shape;
    Elements.beforeChange(object);
    if (shape.isSynchronized) {
      Monitor.checkChange(object);
    }
    Plan plan = shape.plans.find(shape, template);
    return plan != null ? plan : findOrMake(shape, template);
  }

  /** The plan, if it has been worked out. */
  static @Nullable Plan known(Shape shape, Template template) {
    Plan plan = shape.plans.find(shape, template);
    return plan != null ? plan : template.plans.find(shape, template);
  }

  private static Plan findOrMake(Shape shape, Template template) {
    Plan plan = template.plans.find(shape, template);
    if (plan == null) {
      plan = Plan.update(shape, template);
      boolean outlivesShape =
          template.lifetime != Lifetime.FRESH && template.lifetime.compareTo(shape.lifetime) <= 0;
      boolean onShape =
          outlivesShape
              && (shape.lifetime == Lifetime.FRESH || LASTING.incrementAndGet() <= MOST_LASTING);
      (onShape ? shape.plans : template.plans).add(plan);
    }
    return plan;
  }

  @Nullable Plan find(Shape shape, Template template) {
    @Nullable Plan[] plans = table;
    int mask = plans.length - 1;
    for (int i = (template.serial + shape.serial) & mask; ; i = (i + 1) & mask) {
      Plan plan = plans[i];
      if (plan == null || (plan.template == template && plan.from == shape)) {
        return plan;
      }
    }
  }

  private synchronized void add(Plan plan) {
    if (2 * (size + 1) > table.length) {
      boolean full = table.length == LARGEST;
      Plan[] larger = new Plan[full ? 8 : Math.max(8, table.length * 2)];
      size = 0;
      for (Plan old : full ? NONE : table) {
        if (old != null) {
          insert(larger, old);
        }
      }
      table = larger;
    }
    insert(table, plan);
  }

  private void insert(@Nullable Plan[] plans, Plan plan) {
    int i = (plan.template.serial + Objects.requireNonNull(plan.from).serial) & (plans.length - 1);
    while (plans[i] != null) {
      i = (i + 1) & (plans.length - 1);
    }
    plans[i] = plan;
    size++;
  }
}
