package plaid.compiler.protocol;

import java.util.List;
import java.util.Set;

/**
 * The effect of a method, a function or an initialiser. Two are the same only if they are one
 * object.
 */
final class Routine {
  private final List<Integer> parameters;
  private final Effect body;
  private final Set<Integer> shared;
  private int size;
  private boolean makesObjects;

  /**
   * Wraps a body.
   *
   * @param parameters their slots; a state's method has its receiver first
   * @param shared the slots that other code can reach at times unknown, which are never followed
   */
  Routine(List<Integer> parameters, Effect body, Set<Integer> shared) {
    this.parameters = parameters;
    this.body = body;
    this.shared = shared;
    measure(body);
  }

  private void measure(Effect effect) {
    size++;
    makesObjects |= effect instanceof Effect.Create || effect instanceof Effect.Invoke;
    if (!(effect instanceof Effect.Closure)) {
      effect.parts().forEach(this::measure);
    }
  }

  List<Integer> parameters() {
    return parameters;
  }

  Effect body() {
    return body;
  }

  Set<Integer> shared() {
    return shared;
  }

  /** How many effects one pass over it meets. */
  int size() {
    return size;
  }

  /** Whether it can come by an object to follow, when it is given none. */
  boolean makesObjects() {
    return makesObjects;
  }
}
