package plaid.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.StateTerm;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;
import plaid.compiler.optimize.Aliases.Part;
import plaid.runtime.internal.model.Privates;
import plaid.runtime.internal.value.Code;

/**
 * Where the values of a program go. Fields, and the parameters and results of methods, are told
 * apart by their names alone.
 */
final class Flows {
  /** A value that flows into a place, or with no value, a place that flows into another. */
  record Flow(@Nullable Value value, @Nullable Object from, Object into) {}

  /** An accessed field has several keys, so a private field is known by its name too. */
  private record Field(String name) {
    Field {
      name = Privates.nameOf(name);
    }
  }

  private record Method(String name) {}

  final List<Flow> all = new ArrayList<>();
  final Aliases aliases = new Aliases();

  /** The functions and arrays that the program makes, each of which is a place of its own. */
  private final IdentityHashMap<Object, Object> made = new IdentityHashMap<>();

  /** The place of each method and {@code fn}, by its receiver, which outlasts its rewriting. */
  private final Map<Local, Object> callees = new HashMap<>();

  private final List<Routine> definitions = new ArrayList<>();
  private final List<Value.Invoke> calls = new ArrayList<>();
  private final Set<Object> families = new HashSet<>();

  Flows(Map<TopLevel.Source, Value> program) {
    program.forEach(this::declaration);
    Set<@Nullable Object> called = new HashSet<>();
    calls.forEach(call -> called.add(key(calleeOf(call), call.arguments().size())));
    definitions.stream()
        .map(routine -> key(callees.get(routine.self()), routine.parameters().size()))
        .filter(key -> key != null && called.contains(key))
        .forEach(families::add);
  }

  private @Nullable Object key(@Nullable Object callee, int arity) {
    return callee == null || arity > Code.MAX_UNBOXED_ARITY
        ? null
        : List.of(aliases.key(new Part(callee, Aliases.RESULT)), arity);
  }

  /** What stands for the methods or functions of this program that a call may reach, if any. */
  @Nullable Object family(Value call) {
    Object key =
        call instanceof Value.Invoke invoke
                && invoke.arguments().stream().noneMatch(argument -> argument.rep() == Rep.ARRAY)
            ? key(calleeOf(call), invoke.arguments().size())
            : null;
    return families.contains(key) ? key : null;
  }

  /** The family that a routine is in, if this program calls it. */
  @Nullable Object family(Routine routine) {
    Object key = key(callees.get(routine.self()), routine.parameters().size());
    return families.contains(key) ? key : null;
  }

  /** The name of the member that a method or an initialiser is for. */
  private static String memberName(Routine routine) {
    return routine.name().substring(routine.name().lastIndexOf('.') + 1);
  }

  static Object resultOf(String method) {
    return new Part(new Method(method), Aliases.RESULT);
  }

  /** The place that a value is read from, if any. */
  @Nullable Object placeOf(Value value) {
    if (value instanceof Value.Read read) {
      return read.local();
    } else if (value instanceof Value.MemberRead read) {
      return new Field(read.name());
    } else if (value instanceof Value.GlobalRead read) {
      return read.declaration();
    } else if (value instanceof Value.Closure closure) {
      return made.computeIfAbsent(closure.routine(), routine -> new Object());
    } else if (makesArray(value)) {
      return made.computeIfAbsent(value, call -> new Object());
    }
    Object array = indexed(value, "get", 1);
    Object callee = calleeOf(value);
    return array != null
        ? new Part(array, Aliases.ELEMENT)
        : callee == null ? null : new Part(callee, Aliases.RESULT);
  }

  /** The place of the receiver, if the value is a call of this method. */
  @Nullable Object indexed(Value value, String method, int arguments) {
    return value instanceof Value.Invoke invoke
            && invoke.code() instanceof Value.MethodLookup lookup
            && lookup.name().equals(method)
            && invoke.arguments().size() == arguments
        ? placeOf(invoke.self())
        : null;
  }

  private static boolean makesArray(Value value) {
    return value instanceof Value.Invoke invoke
        && invoke.code() instanceof Value.Operation function
        && function.operands().get(0) instanceof Value.GlobalRead read
        && read.declaration().qualifiedName().equals("plaid.collections.makeArray");
  }

  private @Nullable Object calleeOf(Value value) {
    if (value instanceof Value.Invoke invoke
        && invoke.code() instanceof Value.MethodLookup lookup) {
      return new Method(lookup.name());
    } else if (value instanceof Value.Invoke invoke
        && invoke.code() instanceof Value.Operation function) {
      // Every program shares the library's functions, so they would join everything together.
      Value callee = function.operands().get(0);
      return callee instanceof Value.GlobalRead read
              && read.declaration() instanceof TopLevel.Compiled
          ? null
          : placeOf(callee);
    }
    return value instanceof Value.DirectCall call ? call.function() : null;
  }

  private void flow(Value value, Object into) {
    all.add(new Flow(value, null, into));
    Object from = placeOf(value);
    if (from != null) {
      aliases.unify(from, into);
    }
  }

  private void link(Object from, Object into) {
    all.add(new Flow(null, from, into));
    aliases.unify(from, into);
  }

  private void declaration(TopLevel.Source declared, Value value) {
    if (value instanceof Value.Closure function) {
      routine(function.routine(), declared, new Part(declared, Aliases.RESULT));
    } else if (value instanceof Value.Invoke invoke
        && invoke.code() instanceof Value.Closure initializer) {
      routine(initializer.routine(), new Object(), declared);
    } else {
      Trees.forEachValue(value, this::value);
    }
  }

  private void routine(Routine routine, Object callee, Object result) {
    if (routine.kind() == Routine.Kind.METHOD || routine.kind() == Routine.Kind.LAMBDA) {
      callees.put(routine.self(), callee);
      definitions.add(routine);
    }
    for (int i = 0; i < routine.parameters().size(); i++) {
      link(new Part(callee, i), routine.parameters().get(i));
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
      flow(write.value(), new Field(write.name()));
    } else if (statement instanceof Statement.GlobalWrite write) {
      flow(write.value(), write.declaration());
    } else if (statement instanceof Statement.Return returned) {
      flow(returned.value(), result);
    }
  }

  private void value(Value value) {
    if (value instanceof Value.Invoke || value instanceof Value.DirectCall) {
      call(value, value instanceof Value.Invoke invoke ? invoke.arguments() : value.operands());
    } else if (value instanceof Value.Closure closure) {
      closure(closure);
    } else if (value instanceof Value.Finish finish) {
      for (int i = 0; i < finish.supplied().size(); i++) {
        flow(finish.supplied().get(i), new Field(finish.names().get(i)));
      }
    } else if (value instanceof Value.StateOf state) {
      Trees.definitions(state.term()).forEach(this::member);
    } else if (value instanceof Value.Begin begin) {
      Trees.definitions(begin.term()).forEach(this::member);
    }
  }

  private void call(Value call, List<Value> arguments) {
    if (call instanceof Value.Invoke invoke) {
      calls.add(invoke);
    }
    Object stored = indexed(call, "set", 2);
    Object callee = calleeOf(call);
    if (stored != null) {
      flow(arguments.get(1), new Part(stored, Aliases.ELEMENT));
    } else if (makesArray(call)) {
      Object array = Objects.requireNonNull(placeOf(call));
      aliases.markArray(array);
      Object filler = arguments.size() == 2 ? placeOf(arguments.get(1)) : null;
      if (filler != null) {
        flow(new Value.Constant(0L), new Part(filler, 0));
        link(new Part(filler, Aliases.RESULT), new Part(array, Aliases.ELEMENT));
      }
    } else if (callee != null) {
      for (int i = 0; i < arguments.size(); i++) {
        flow(arguments.get(i), new Part(callee, i));
      }
    }
  }

  private void member(StateTerm.Definition member) {
    if (member.origin() instanceof StateTerm.Fixed fixed) {
      flow(fixed.value(), new Field(member.name()));
      value(fixed.value());
    }
  }

  private void closure(Value.Closure closure) {
    Routine routine = closure.routine();
    String member = memberName(routine);
    Object itself = Objects.requireNonNull(placeOf(closure));
    switch (routine.kind()) {
      case METHOD -> routine(routine, new Method(member), resultOf(member));
      case INITIALIZER -> routine(routine, itself, new Field(member));
      default -> routine(routine, itself, new Part(itself, Aliases.RESULT));
    }
  }
}
