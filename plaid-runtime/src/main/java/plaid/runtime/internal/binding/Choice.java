package plaid.runtime.internal.binding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The overloads that suit some kinds of argument best: one, or several that tie.
 *
 * <p>The first three phases are Java's (JLS 15.12.2): subtyping and widening, then boxing, then
 * variable arity. Two more follow, without and with variable arity, that also allow what {@link
 * Fit} calls adaptation: narrowing, string to {@code char}, and functions and objects as
 * interfaces. The first phase in which any overload applies decides. Of its overloads, those that
 * need the cheapest adaptations remain, and of these the most specific in Java's sense.
 */
final class Choice {
  private final Kind[] kinds;
  private final boolean collecting;
  private final List<Overload> best;

  private Choice(List<Overload> overloads, Kind[] kinds, int worstFit, boolean collecting) {
    this.kinds = kinds;
    this.collecting = collecting;
    this.best = followCasts(mostSpecific(cheapest(overloads, worstFit)));
  }

  /** Null if no overload applies. */
  static @Nullable Choice among(List<Overload> overloads, Kind[] kinds) {
    int anyFit = Fit.NONE - 1;
    int[] worstFits = {Fit.STRICT, Fit.BOXING, Fit.BOXING, anyFit, anyFit};
    boolean[] collecting = {false, false, true, false, true};
    for (int phase = 0; phase < worstFits.length; phase++) {
      Choice choice = new Choice(overloads, kinds, worstFits[phase], collecting[phase]);
      if (!choice.best.isEmpty()) {
        return choice;
      }
    }
    return null;
  }

  List<Overload> best() {
    return best;
  }

  /** Whether the last arguments are gathered into an array. */
  boolean collecting() {
    return collecting;
  }

  private List<Overload> cheapest(List<Overload> overloads, int worstFit) {
    List<Overload> cheapest = new ArrayList<>();
    int least = Fit.NONE;
    for (Overload overload : overloads) {
      int cost = cost(overload, worstFit);
      if (cost < least) {
        least = cost;
        cheapest.clear();
      }
      if (cost == least && cost != Fit.NONE) {
        cheapest.add(overload);
      }
    }
    return cheapest;
  }

  private int cost(Overload overload, int worstFit) {
    int count = kinds.length;
    if (collecting
        ? !overload.isVarargs() || !overload.takes(count)
        : overload.parameters().size() != count) {
      return Fit.NONE;
    }
    // A last unit is one missing element. Nobody means it as a missing array.
    if (!collecting && overload.isVarargs() && kinds[count - 1].sort() == Kind.Sort.UNIT) {
      return Fit.NONE;
    }
    int cost = 0;
    for (int i = 0; i < count; i++) {
      int fit = Fit.of(kinds[i], overload.parameter(i, collecting));
      if (fit > worstFit) {
        return Fit.NONE;
      }
      cost += fit >= Fit.ADAPTED ? fit : 0;
    }
    return cost;
  }

  private List<Overload> mostSpecific(List<Overload> overloads) {
    List<Overload> unbeaten = new ArrayList<>();
    for (Overload overload : overloads) {
      boolean beaten = false;
      for (Overload rival : overloads) {
        beaten |= isAsSpecific(rival, overload) && !isAsSpecific(overload, rival);
      }
      if (!beaten) {
        unbeaten.add(overload);
      }
    }
    return unbeaten;
  }

  private boolean isAsSpecific(Overload one, Overload other) {
    int count = Math.max(one.parameters().size(), other.parameters().size());
    for (int i = 0; i < count; i++) {
      if (!Primitives.isSubtype(one.parameter(i, collecting), other.parameter(i, collecting))) {
        return false;
      }
    }
    return true;
  }

  /** Breaks a tie in favour of the interface that {@code asInstanceOf} named last. */
  private List<Overload> followCasts(List<Overload> tied) {
    List<Overload> favoured = new ArrayList<>();
    for (Overload overload : tied) {
      boolean follows = true;
      for (int i = 0; i < kinds.length; i++) {
        Class<?> cast = kinds[i].latestCast();
        follows &= cast == null || overload.parameter(i, collecting).isAssignableFrom(cast);
      }
      if (follows) {
        favoured.add(overload);
      }
    }
    return favoured.isEmpty() ? tied : favoured;
  }
}
