package plaid.compiler.protocol;

import java.util.ArrayList;
import java.util.List;
import plaid.compiler.source.Span;

/** Makes effects, leaving out what cannot touch an object. Most of a program vanishes here. */
final class Effects {
  private Effects() {}

  static Effect escape(List<Effect> values) {
    List<Effect> kept = values.stream().filter(v -> !(v instanceof Effect.Constant)).toList();
    if (kept.isEmpty()) {
      return Effect.Constant.UNKNOWN;
    }
    return kept.size() == 1 && kept.get(0) instanceof Effect.Escape only
        ? only
        : new Effect.Escape(kept);
  }

  /** A scope whose slots run from the floor up to, but not including, the ceiling. */
  static Effect sequence(int floor, int ceiling, List<Effect> steps) {
    List<Effect> kept = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Effect step = steps.get(i);
      if (i == steps.size() - 1
          || !(step instanceof Effect.Constant || step instanceof Effect.Read)) {
        kept.add(step);
      }
    }
    if (kept.isEmpty()) {
      return Effect.Constant.UNKNOWN;
    }
    return kept.size() == 1 && floor == ceiling ? kept.get(0) : new Effect.Sequence(floor, kept);
  }

  static Effect use(
      Effect.Access access, String name, Effect receiver, List<Effect> arguments, Span span) {
    return receiver == Effect.Constant.UNKNOWN
        ? escape(arguments)
        : new Effect.Use(access, name, receiver, arguments, span);
  }
}
