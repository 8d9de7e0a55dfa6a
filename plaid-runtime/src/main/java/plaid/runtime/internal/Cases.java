package plaid.runtime.internal;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The patterns of a {@code match} that are all top-level states. Each shape remembers which is the
 * first that it matches, so choosing takes the same time however many there are.
 *
 * @param id indexes {@link Shape#cases}; negative if the answers must not be kept
 */
record Cases(int id, List<Global> patterns) {
  private static final AtomicInteger COUNT = new AtomicInteger();

  /** A fresh module's links can change, and there is no end to such modules. */
  static Cases of(CompiledFile file, Global... patterns) {
    return new Cases(
        Lifetime.of(file) == Lifetime.FRESH ? -1 : COUNT.getAndIncrement(), List.of(patterns));
  }

  /** The index of the first pattern that matches, or the number of patterns. */
  int select(Object subject) {
    int index = subject instanceof Instance object ? known(object.shape) : -1;
    return index >= 0 ? index : search(subject);
  }

  /** What {@link #select} has found for a shape, or -1. */
  int known(Shape shape) {
    int[] known = shape.cases;
    return id >= 0 && id < known.length ? known[id] - 1 : -1;
  }

  private int search(Object subject) {
    Shape shape = subject instanceof Instance object ? object.shape : null;
    int index = 0;
    while (index < patterns.size() && !Patterns.matches(subject, patterns.get(index).get())) {
      index++;
    }
    if (shape != null && id >= 0 && ((Instance) subject).shape == shape) {
      int[] known = Arrays.copyOf(shape.cases, Math.max(shape.cases.length, id + 1));
      known[id] = index + 1;
      shape.cases = known;
    }
    return index;
  }
}
