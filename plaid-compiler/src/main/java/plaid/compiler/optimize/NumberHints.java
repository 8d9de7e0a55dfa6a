package plaid.compiler.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.StateTerm;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;

/**
 * Guesses which values of a program are Integers and which are Float64s.
 *
 * <p>The kinds of literals flow through variables, arithmetic, and the fields, parameters and
 * results that have the same name, until nothing changes. That is unsound, and need not be sound:
 * {@link Unboxing} checks every guess at run time, and a wrong one only costs the time that it was
 * to save.
 */
final class NumberHints {
  private static final int INTEGER = 1;
  private static final int FLOAT = 2;
  private static final int TEXT = 4;

  /** What the library's and the JDK's commonest methods yield. */
  private static final Map<Integer, Set<String>> KNOWN_RESULTS =
      Map.of(
          INTEGER, Set.of("size", "length", "hashCode", "indexOf", "asInteger", "nextInt"),
          FLOAT, Set.of("asFloat64", "sqrt", "sin", "cos", "exp", "log", "nextDouble"),
          TEXT, Set.of("toString", "substring"));

  /** A place that values flow into, other than a local or a top-level field. */
  private record Place(Object owner, int index) {
    static final int RESULT = -1;
    static final int FIELD = -2;
  }

  private final Map<Object, Integer> kinds = new HashMap<>();
  private final Map<Object, List<Flow>> readers = new HashMap<>();
  private final Deque<Flow> pending = new ArrayDeque<>();

  /** A value that flows into a place, or with no value, a place that flows into another. */
  private record Flow(@Nullable Value value, @Nullable Object from, Object into) {}

  NumberHints(Map<TopLevel.Source, Value> program) {
    KNOWN_RESULTS.forEach(
        (kind, names) -> names.forEach(name -> kinds.put(new Place(name, Place.RESULT), kind)));
    program.forEach(this::declaration);
    while (!pending.isEmpty()) {
      Flow flow = pending.remove();
      int before = kinds.getOrDefault(flow.into(), 0);
      int after =
          before
              | (flow.value() != null ? kindsOf(flow.value()) : kinds.getOrDefault(flow.from(), 0));
      if (after != before) {
        kinds.put(flow.into(), after);
        pending.addAll(readers.getOrDefault(flow.into(), List.of()));
      }
    }
  }

  /** How a value is likely to be held unboxed; {@link Rep#OBJECT} if there is no reason to try. */
  Rep of(Value value) {
    return rep(kindsOf(value));
  }

  /** The same for the operands of a comparison. */
  Rep of(List<Value> operands) {
    return rep(operands.stream().mapToInt(this::kindsOf).reduce(0, (a, b) -> a | b));
  }

  private static Rep rep(int kinds) {
    return (kinds & TEXT) != 0 || kinds == 0
        ? Rep.OBJECT
        : (kinds & FLOAT) != 0 ? Rep.DOUBLE : Rep.LONG;
  }

  private int kindsOf(Value value) {
    if (value instanceof Value.Constant constant) {
      Object literal = constant.value();
      return literal instanceof Long
          ? INTEGER
          : literal instanceof Double ? FLOAT : literal instanceof String ? TEXT : 0;
    } else if (value instanceof Value.Operation operation && Arithmetic.isOperation(value)) {
      if (Arithmetic.ON_INTEGERS_ONLY.contains(operation.intrinsic())) {
        return INTEGER;
      }
      int operands =
          operation.operands().stream().mapToInt(this::kindsOf).reduce(0, (a, b) -> a | b);
      // A number that is joined to text is not a number any more.
      boolean joins = operation.intrinsic() == Intrinsic.ADD && (operands & TEXT) != 0;
      return joins ? TEXT : operands & ~TEXT;
    }
    Object place = placeOf(value);
    return place == null ? 0 : kinds.getOrDefault(place, 0);
  }

  private static @Nullable Object placeOf(Value value) {
    if (value instanceof Value.Read read) {
      return read.local();
    } else if (value instanceof Value.MemberRead read) {
      return new Place(read.name(), Place.FIELD);
    } else if (value instanceof Value.GlobalRead read) {
      return read.declaration();
    }
    Object callee = calleeOf(value);
    return callee == null ? null : new Place(callee, Place.RESULT);
  }

  private static @Nullable Object calleeOf(Value value) {
    if (value instanceof Value.Invoke invoke
        && invoke.code() instanceof Value.MethodLookup lookup) {
      return lookup.name();
    }
    return value instanceof Value.DirectCall call ? call.function() : null;
  }

  private void flow(Value value, Object into) {
    Flow flow = new Flow(value, null, into);
    pending.add(flow);
    noteReads(value, flow);
  }

  private void noteReads(Value value, Flow flow) {
    Object place = placeOf(value);
    if (place != null) {
      readers.computeIfAbsent(place, p -> new ArrayList<>()).add(flow);
    } else if (Arithmetic.isOperation(value)) {
      value.operands().forEach(operand -> noteReads(operand, flow));
    }
  }

  private void link(Object from, Object into) {
    Flow flow = new Flow(null, from, into);
    pending.add(flow);
    readers.computeIfAbsent(from, p -> new ArrayList<>()).add(flow);
  }

  private void declaration(TopLevel.Source declared, Value value) {
    if (value instanceof Value.Closure function) {
      routine(function.routine(), declared, new Place(declared, Place.RESULT));
    } else if (value instanceof Value.Invoke invoke
        && invoke.code() instanceof Value.Closure initializer) {
      routine(initializer.routine(), declared, declared);
    } else {
      Trees.forEachValue(value, this::value);
    }
  }

  private void routine(Routine routine, Object owner, Object result) {
    for (int i = 0; i < routine.parameters().size(); i++) {
      link(new Place(owner, i), routine.parameters().get(i));
    }
    Trees.forEachStatement(
        routine.body(),
        statement -> {
          statement(statement, result);
          Trees.values(statement).forEach(value -> Trees.forEachValue(value, this::value));
        });
  }

  private void statement(Statement statement, Object result) {
    if (statement instanceof Statement.Declare declare && declare.value() != null) {
      flow(declare.value(), declare.local());
    } else if (statement instanceof Statement.Assign assign) {
      flow(assign.value(), assign.local());
    } else if (statement instanceof Statement.MemberWrite write) {
      flow(write.value(), new Place(write.name(), Place.FIELD));
    } else if (statement instanceof Statement.GlobalWrite write) {
      flow(write.value(), write.declaration());
    } else if (statement instanceof Statement.Return returned) {
      flow(returned.value(), result);
    }
  }

  private void value(Value value) {
    Object callee = calleeOf(value);
    if (callee != null) {
      List<Value> arguments =
          value instanceof Value.Invoke invoke ? invoke.arguments() : value.operands();
      for (int i = 0; i < arguments.size(); i++) {
        flow(arguments.get(i), new Place(callee, i));
      }
    } else if (value instanceof Value.Closure closure) {
      closure(closure.routine());
    } else if (value instanceof Value.Finish finish) {
      for (int i = 0; i < finish.supplied().size(); i++) {
        flow(finish.supplied().get(i), new Place(finish.names().get(i), Place.FIELD));
      }
    } else if (value instanceof Value.StateOf state) {
      Trees.definitions(state.term()).forEach(this::member);
    } else if (value instanceof Value.Begin begin) {
      Trees.definitions(begin.term()).forEach(this::member);
    }
  }

  private void member(StateTerm.Definition member) {
    if (member.origin() instanceof StateTerm.Fixed fixed) {
      flow(fixed.value(), new Place(member.name(), Place.FIELD));
      value(fixed.value());
    }
  }

  private void closure(Routine routine) {
    String member = routine.name().substring(routine.name().lastIndexOf('.') + 1);
    switch (routine.kind()) {
      case METHOD -> routine(routine, member, new Place(member, Place.RESULT));
      case INITIALIZER -> routine(routine, new Object(), new Place(member, Place.FIELD));
      default -> routine(routine, new Object(), new Object());
    }
  }
}
