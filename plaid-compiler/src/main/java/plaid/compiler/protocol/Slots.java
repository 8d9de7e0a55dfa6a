package plaid.compiler.protocol;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import plaid.compiler.resolve.Variable;

/** Numbers the variables of one top-level declaration, and finds which of them closures capture. */
final class Slots {
  private final Map<Variable, Integer> numbers = new HashMap<>();
  private final Set<Integer> assigned = new HashSet<>();
  private final Set<Integer> shared = new HashSet<>();
  private SortedSet<Integer> mentioned = new TreeSet<>();
  private int next;

  /** The floor of a scope that opens now. */
  int floor() {
    return next;
  }

  int temporary() {
    return next++;
  }

  int declare(Variable variable) {
    numbers.put(variable, next);
    if (variable.isAssigned()) {
      assigned.add(next);
    }
    return next++;
  }

  /** The slot of a variable that is used here. A local state has none. */
  @Nullable Integer use(Variable variable) {
    Integer slot = numbers.get(variable);
    if (slot != null) {
      mentioned.add(slot);
    }
    return slot;
  }

  /** The slots that are never followed. The set is complete when the declaration has been read. */
  Set<Integer> shared() {
    return shared;
  }

  /** Reads code that runs later. A variable that it captures is shared if anything assigns it. */
  Effect closure(Supplier<Effect> reader) {
    int floor = next;
    SortedSet<Integer> outer = mentioned;
    mentioned = new TreeSet<>();
    Effect body = reader.get();
    List<Integer> captured = List.copyOf(mentioned.headSet(floor));
    mentioned = outer;
    mentioned.addAll(captured);
    captured.stream().filter(assigned::contains).forEach(shared::add);
    return captured.isEmpty() ? Effect.Constant.UNKNOWN : new Effect.Closure(captured, body);
  }

  /** Reads code, and shares all that it captures. */
  void share(Supplier<Effect> reader) {
    if (closure(reader) instanceof Effect.Closure closure) {
      shared.addAll(closure.captured());
    }
  }
}
