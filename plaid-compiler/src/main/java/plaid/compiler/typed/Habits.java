package plaid.compiler.typed;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What methods do to their receivers beyond what their signatures say. It is kept by name, so that
 * it holds for whichever method a call reaches. It only grows.
 */
final class Habits {
  private final Map<String, Ty.Effect> effects = new HashMap<>();
  private final Set<String> keepers = new HashSet<>();
  private int version;

  Ty.Effect effect(String method) {
    return effects.getOrDefault(method, Ty.Effect.KEEPS);
  }

  void note(String method, Ty.Effect effect) {
    if (effect.compareTo(effect(method)) > 0) {
      effects.put(method, effect);
      version++;
    }
  }

  /** Whether a method may hold on to a receiver that is not unique. */
  boolean keepsReceiver(String method) {
    return keepers.contains(method);
  }

  void noteKeeper(String method) {
    if (keepers.add(method)) {
      version++;
    }
  }

  int version() {
    return version;
  }
}
