package plaid.compiler.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;
import plaid.compiler.optimize.Flows.Flow;

/**
 * Guesses which values of a program are Integers, which are Float64s, and which are arrays.
 *
 * <p>The kinds of literals follow the program's {@link Flows} and its arithmetic until nothing
 * changes. That is unsound, and need not be sound: {@link Unboxing} checks every guess at run time,
 * and a wrong one only costs the time that it was to save.
 */
final class NumberHints {
  private static final int INTEGER = 1;
  private static final int FLOAT = 2;
  private static final int TEXT = 4;
  private static final int OBJECT = 8;
  private static final int OTHER = 16;

  /** What the library's and the JDK's commonest methods yield. */
  private static final Map<Integer, Set<String>> KNOWN_RESULTS =
      Map.of(
          INTEGER, Set.of("size", "length", "hashCode", "indexOf", "asInteger", "nextInt"),
          FLOAT, Set.of("asFloat64", "sqrt", "sin", "cos", "exp", "log", "nextDouble"),
          TEXT, Set.of("toString", "substring"));

  private final Flows flows;
  private final Map<Object, Integer> kinds = new HashMap<>();

  NumberHints(Map<TopLevel.Source, Value> program) {
    flows = new Flows(program);
    KNOWN_RESULTS.forEach(
        (kind, names) ->
            names.forEach(name -> kinds.put(flows.aliases.key(Flows.resultOf(name)), kind)));
    Map<Object, List<Flow>> readers = new HashMap<>();
    for (Flow flow : flows.all) {
      Stream<Object> sources =
          flow.value() != null ? sourcesOf(flow.value()) : Stream.ofNullable(flow.from());
      sources.forEach(
          place ->
              readers.computeIfAbsent(flows.aliases.key(place), p -> new ArrayList<>()).add(flow));
    }
    Deque<Flow> pending = new ArrayDeque<>(flows.all);
    while (!pending.isEmpty()) {
      Flow flow = pending.remove();
      int before = kindsAt(flow.into());
      int after = before | (flow.value() != null ? kindsOf(flow.value()) : kindsAt(flow.from()));
      if (after != before) {
        kinds.put(flows.aliases.key(flow.into()), after);
        pending.addAll(readers.getOrDefault(flows.aliases.key(flow.into()), List.of()));
      }
    }
  }

  private Stream<Object> sourcesOf(Value value) {
    NumericCall call = NumericCall.of(value);
    List<Value> operands =
        call != null ? call.operands() : Arithmetic.isOperation(value) ? value.operands() : null;
    return operands != null
        ? operands.stream().flatMap(this::sourcesOf)
        : Stream.ofNullable(flows.placeOf(value));
  }

  /** How a value is likely to be held unboxed; {@link Rep#OBJECT} if there is no reason to try. */
  Rep of(Value value) {
    return rep(kindsOf(value));
  }

  /** The same for the operands of a comparison. */
  Rep of(List<Value> operands) {
    return rep(kindsOf(operands));
  }

  /** Whether a value is likely a number, and nothing else is seen to flow into it. */
  boolean isOnlyNumber(Value value) {
    return of(value) != Rep.OBJECT && (kindsOf(value) & (OBJECT | OTHER)) == 0;
  }

  @Nullable Object family(Value call) {
    return flows.family(call);
  }

  @Nullable Object family(Routine routine) {
    return flows.family(routine);
  }

  /** Whether a value is likely a call of the library's {@code Array.get}. */
  boolean readsElement(Value value) {
    return isArray(flows.indexed(value, "get", 1));
  }

  /** Whether a value is likely a call of the library's {@code Array.size}. */
  boolean readsSize(Value value) {
    return isArray(flows.indexed(value, "size", 0));
  }

  /** Whether a value is likely a call of the library's {@code Array.set}. */
  boolean writesElement(Value value) {
    return isArray(flows.indexed(value, "set", 2));
  }

  /** How the elements of a likely array are likely held. */
  Rep ofElements(Value array) {
    return rep(kindsIn(array));
  }

  /** Whether a likely array is likely to hold nothing that it would pack. */
  boolean holdsObjects(Value array) {
    return (kindsIn(array) & (OBJECT | TEXT)) != 0 && (kindsIn(array) & (INTEGER | FLOAT)) == 0;
  }

  private int kindsIn(Value array) {
    return kindsAt(new Aliases.Part(Objects.requireNonNull(flows.placeOf(array)), Aliases.ELEMENT));
  }

  private boolean isArray(@Nullable Object place) {
    return place != null && flows.aliases.holdsArray(place);
  }

  private static Rep rep(int kinds) {
    return (kinds & TEXT) != 0 || (kinds & (INTEGER | FLOAT)) == 0
        ? Rep.OBJECT
        : (kinds & FLOAT) != 0 ? Rep.DOUBLE : Rep.LONG;
  }

  private int kindsAt(@Nullable Object place) {
    return place == null ? 0 : kinds.getOrDefault(flows.aliases.key(place), 0);
  }

  private int kindsOf(List<Value> values) {
    int all = 0;
    for (Value value : values) {
      all |= kindsOf(value);
    }
    return all;
  }

  private int kindsOf(Value value) {
    if (value instanceof Value.Constant constant) {
      Object literal = constant.value();
      return literal instanceof Long
          ? INTEGER
          : literal instanceof Double ? FLOAT : literal instanceof String ? TEXT : OTHER;
    } else if (value instanceof Value.Operation operation && Arithmetic.isOperation(value)) {
      if (Arithmetic.ON_INTEGERS_ONLY.contains(operation.intrinsic())) {
        return INTEGER;
      }
      int operands = kindsOf(operation.operands());
      // A number that is joined to text is not a number any more.
      boolean joins = operation.intrinsic() == Intrinsic.ADD && (operands & TEXT) != 0;
      return joins ? TEXT : operands & (INTEGER | FLOAT);
    } else if (value instanceof Value.Finish finish) {
      return finish.action() == Value.Action.CREATE ? OBJECT : OTHER;
    } else if (value instanceof Value.Closure || Arithmetic.isComparison(value)) {
      return value instanceof Value.Closure ? OBJECT : OTHER;
    }
    NumericCall call = NumericCall.of(value);
    return call == null
        ? kindsAt(flows.placeOf(value))
        : call.yieldsFloat() ? FLOAT : kindsOf(call.operands());
  }
}
