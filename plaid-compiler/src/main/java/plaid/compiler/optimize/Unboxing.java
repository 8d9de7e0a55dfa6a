package plaid.compiler.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Convention;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;
import plaid.runtime.internal.Ints;

/**
 * Keeps numbers out of boxes where {@link NumberHints} expects them.
 *
 * <p>A local that arithmetic assigns becomes a pair: a {@code long} or a {@code double}, and an
 * object that counts only when the number is the one that stands for none. An arithmetic expression
 * is tried on unboxed numbers, by steps that have no effect and cannot fail; if a value was not of
 * the expected kind, or a result overflowed, the whole expression is evaluated again in the general
 * way. So overflow stays exact, and an object's own operators run just as before. The JIT compiles
 * only the paths that are taken.
 */
final class Unboxing {
  /**
   * The pass doubles arithmetic code, and HotSpot does not compile a method of over 8,000 bytes.
   */
  private static final int LARGEST_ROUTINE = 700;

  private final NumberHints hints;
  private final Conventions conventions;
  private final Rep result;
  private final Map<Local, Local> bits = new HashMap<>();
  private final Attempts attempts;
  private final Slabs slabs;
  private final List<Statement> prologue = new ArrayList<>();

  /** How much of the routine may still be copied. */
  private int spare;

  private Unboxing(NumberHints hints, Conventions conventions, Rep result, Slabs slabs) {
    this.slabs = slabs;
    this.hints = hints;
    this.conventions = conventions;
    this.result = result;
    this.attempts = new Attempts(hints, bits, slabs);
  }

  static boolean appliesTo(Routine routine) {
    return Trees.size(routine.body()) <= LARGEST_ROUTINE;
  }

  /** Rewrites a routine, to follow its convention if it has one. */
  static Routine apply(
      Routine routine, @Nullable Convention own, NumberHints hints, Conventions conventions) {
    return appliesTo(routine)
        ? new Unboxing(
                hints,
                conventions,
                own == null ? Rep.OBJECT : own.result(),
                new Slabs(routine, hints))
            .rewrite(routine, own)
        : routine;
  }

  private Routine rewrite(Routine routine, @Nullable Convention own) {
    spare = LARGEST_ROUTINE - Trees.size(routine.body());
    for (Local local : new Usage(routine, hints).gaining()) {
      Rep rep = hints.of(new Value.Read(local));
      if (rep != Rep.OBJECT) {
        bits.put(local, new Local(local.name(), rep, true));
      }
    }
    List<Local> parameters = new ArrayList<>();
    for (Local parameter : routine.parameters()) {
      Local number = bits.get(parameter);
      boolean isPaired =
          own != null
              && (routine.kind() == Routine.Kind.FUNCTION ? number != null : own.takesPairs());
      if (isPaired
          && number != null
          && (number.rep() == Rep.LONG || routine.kind() == Routine.Kind.FUNCTION)) {
        parameters.add(number);
      } else {
        if (isPaired) {
          Local half = new Local(parameter.name(), Rep.LONG, false);
          parameters.add(half);
          prologue.add(
              new Statement.Assign(
                  parameter,
                  new Value.Pair(new Value.Read(half), new Value.Read(parameter), true),
                  0));
        }
        if (number != null) {
          prologue.add(
              new Statement.Declare(
                  number, Attempts.unbox(new Value.Read(parameter), number.rep()), 0));
        }
      }
      parameters.add(parameter);
    }
    prologue.addAll(slabs.prologue(routine));
    List<Statement> body = block(routine.body());
    List<Statement> whole = Stream.concat(prologue.stream(), body.stream()).toList();
    return new Routine(
        routine.kind(),
        routine.name(),
        routine.signature(),
        routine.self(),
        parameters,
        routine.captures(),
        whole,
        own);
  }

  private List<Statement> block(List<Statement> statements) {
    List<Statement> out = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Declare declare && bits.containsKey(declare.local())) {
        Local number = bits.get(declare.local());
        out.add(new Statement.Declare(declare.local(), Value.Constant.UNIT, 0));
        out.add(
            new Statement.Declare(
                number,
                declare.value() == null
                    ? null
                    : split(declare.value(), declare.local(), number.rep()),
                declare.line()));
      } else if (statement instanceof Statement.Assign assign && bits.containsKey(assign.local())) {
        Local number = bits.get(assign.local());
        out.add(
            new Statement.Assign(
                number, split(assign.value(), assign.local(), number.rep()), assign.line()));
      } else if (statement instanceof Statement.Assign assign
          && assign.local().isCell()
          && isWorthTrying(assign.value())) {
        out.add(
            new Statement.Assign(
                assign.local(), pair(assign.value(), hints.of(assign.value())), assign.line()));
      } else if (statement instanceof Statement.Loop loop) {
        out.addAll(loop(loop));
      } else if (statement instanceof Statement.Return returned && result != Rep.OBJECT) {
        Value.Pair pair = pair(returned.value(), result);
        out.add(
            new Statement.Return(
                Intrinsic.SEND_RESULT.of(pair.number(), pair.boxed()), returned.line()));
      } else if (statement instanceof Statement.Evaluate evaluate
          && evaluate.value() instanceof Value.Invoke call
          && attempts.writesElement(call)) {
        Statement general = new Statement.Evaluate(attempts.general(call), evaluate.line());
        out.add(
            new Statement.If(
                new Value.Not(attempts.writeElement(call)),
                List.of(general),
                List.of(),
                evaluate.line()));
      } else if (statement instanceof Statement.Evaluate evaluate
          && conventions.resultOf(evaluate.value()) != Rep.OBJECT) {
        out.add(
            new Statement.Evaluate(
                Intrinsic.DISCARD_RESULT.of(call(evaluate.value())), evaluate.line()));
      } else if (statement instanceof Statement.Evaluate evaluate
          && conventions.of(evaluate.value()) == null) {
        // Java has no statement that is a choice between values.
        out.add(
            new Statement.Evaluate(Trees.rebuild(evaluate.value(), this::boxed), evaluate.line()));
      } else {
        out.add(Trees.rebuild(statement, this::boxed, this::block));
      }
      slabs.after(statement).ifPresent(out::add);
    }
    return out;
  }

  private List<Statement> loop(Statement.Loop loop) {
    List<Statement> body = block(loop.body());
    CountedLoops.Count count = CountedLoops.of(loop, hints).orElse(null);
    Local counter = count == null ? null : bits.get(count.counter());
    if (count == null
        || counter == null
        || counter.rep() != Rep.LONG
        || spare < Trees.size(loop.body())) {
      return List.of(new Statement.Loop(body));
    }
    spare -= Trees.size(loop.body());
    return CountedLoops.rewrite(count, counter, attempts.attempt(count.limit(), Rep.LONG), body);
  }

  private boolean isWorthTrying(Value value) {
    return (Arithmetic.isOperation(value) || value instanceof Value.Invoke)
        && Arithmetic.isRepeatable(value)
        && hints.of(value) != Rep.OBJECT;
  }

  private Local temporary(Rep rep) {
    Local local = new Local("t", rep, true);
    prologue.add(new Statement.Declare(local, rep == Rep.OBJECT ? Value.Constant.UNIT : null, 0));
    return local;
  }

  private Value.Pair pair(Value value, Rep rep) {
    if (attempts.general(value) instanceof Value.Pair pair && pair.number().rep() == rep) {
      return pair;
    }
    Local boxed = temporary(Rep.OBJECT);
    return new Value.Pair(split(value, boxed, rep), new Value.Read(boxed));
  }

  /** A call by its method's convention, whose result is then perhaps unboxed. */
  private Value call(Value value) {
    Convention convention = Objects.requireNonNull(conventions.of(value));
    if (value instanceof Value.DirectCall call) {
      return new Value.UnboxedCall(
          call.function(), arguments(call.operands(), convention, false), convention.result());
    }
    Value.Invoke call = (Value.Invoke) value;
    List<Value> arguments = arguments(call.arguments(), convention, convention.takesPairs());
    return new Value.UnboxedInvoke(
        new Value.Invoke(boxed(call.code()), boxed(call.self()), arguments), convention);
  }

  private List<Value> arguments(List<Value> given, Convention convention, boolean allPaired) {
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      Rep rep = convention.parameters().get(i);
      if (rep != Rep.OBJECT) {
        Value.Pair pair = pair(given.get(i), rep);
        Collections.addAll(arguments, pair.number(), pair.boxed());
      } else if (allPaired) {
        Collections.addAll(arguments, new Value.Immediate(Ints.NONE), boxed(given.get(i)));
      } else {
        arguments.add(boxed(given.get(i)));
      }
    }
    return arguments;
  }

  /** The unboxed half of a value. If that is none, it has stored the value in the other half. */
  private Value split(Value value, Local boxed, Rep rep) {
    if (value instanceof Value.Constant
        && attempts.attempt(value, rep) instanceof Value.Immediate number) {
      return number;
    } else if (value instanceof Value.Read
        && attempts.general(value) instanceof Value.Pair pair
        && pair.number().rep() == rep) {
      return (rep == Rep.LONG ? Intrinsic.INTEGER_HALF : Intrinsic.FLOAT_HALF)
          .of(pair.number(), new Value.Store(boxed, pair.boxed()));
    } else if (conventions.resultOf(value) == rep) {
      Local returned = temporary(rep);
      return new Value.Choice(
          succeeds(returned, call(value)),
          new Value.Read(returned),
          Attempts.unbox(new Value.Store(boxed, Intrinsic.PARKED_RESULT.of()), rep),
          rep);
    } else if (!Arithmetic.isRepeatable(value)
        && !attempts.readsElement(value)
        && !(rep == Rep.LONG && hints.readsSize(value))) {
      return Attempts.unbox(new Value.Store(boxed, boxed(value)), rep);
    }
    Local tried = temporary(rep);
    Value general = Attempts.unbox(new Value.Store(boxed, attempts.general(value)), rep);
    return new Value.Choice(
        succeeds(tried, attempts.attempt(value, rep)), new Value.Read(tried), general, rep);
  }

  /** A value as it was, but with its arithmetic tried unboxed first. */
  private Value boxed(Value value) {
    if (conventions.of(value) != null) {
      Value call = call(value);
      return call.rep() == Rep.OBJECT ? call : Intrinsic.RECEIVE_RESULT.of(call);
    } else if (value instanceof Value.Invoke call && attempts.readsElement(call)) {
      Local element = temporary(Rep.OBJECT);
      Value found =
          Intrinsic.IS_ELEMENT.of(new Value.Store(element, attempts.readElement(call, Rep.OBJECT)));
      return new Value.Choice(found, new Value.Read(element), attempts.general(call), Rep.OBJECT);
    } else if (value instanceof Value.Invoke call && attempts.writesElement(call)) {
      return new Value.Choice(
          attempts.writeElement(call), Value.Constant.UNIT, attempts.general(call), Rep.OBJECT);
    } else if (isWorthTrying(value)) {
      Local tried = temporary(hints.of(value));
      return new Value.Choice(
          succeeds(tried, attempts.attempt(value, tried.rep())),
          new Value.Read(tried),
          attempts.general(value),
          Rep.OBJECT);
    } else if (value instanceof Value.Operation operation
        && Arithmetic.isComparison(value)
        && value.operands().stream().allMatch(Arithmetic::isRepeatable)) {
      Rep rep = hints.of(value.operands());
      if (rep != Rep.OBJECT) {
        return comparison(operation, rep);
      }
    }
    if (value instanceof Value.Read && attempts.general(value) instanceof Value.Pair pair) {
      return new Value.Pair(pair.number(), pair.boxed(), true);
    }
    return value instanceof Value.MemberRead
        ? attempts.general(value)
        : Trees.rebuild(value, this::boxed);
  }

  private Value comparison(Value.Operation comparison, Rep rep) {
    List<Value> tests = new ArrayList<>();
    List<Value> numbers = new ArrayList<>();
    for (Value operand : comparison.operands()) {
      Value number = rep == Rep.DOUBLE ? attempts.widened(operand) : attempts.attempt(operand, rep);
      if (number instanceof Value.Read) {
        tests.add(isValue(number));
      } else if (!(number instanceof Value.Immediate)) {
        Local tried = temporary(rep);
        tests.add(succeeds(tried, number));
        number = new Value.Read(tried);
      }
      numbers.add(number);
    }
    if (tests.isEmpty()) {
      return comparison;
    }
    Value guard = tests.size() == 1 ? tests.get(0) : new Value.Primitive("&&", tests, Rep.BOOLEAN);
    Value compared =
        new Value.Primitive(
            Objects.requireNonNull(Arithmetic.COMPARISONS.get(comparison.intrinsic())),
            numbers,
            Rep.BOOLEAN);
    return new Value.Choice(
        guard,
        comparison.rep() == Rep.OBJECT ? Intrinsic.BOOLEAN_OF.of(compared) : compared,
        attempts.general(comparison),
        comparison.rep());
  }

  private static Value succeeds(Local result, Value attempt) {
    return isValue(new Value.Store(result, attempt));
  }

  private static Value isValue(Value number) {
    return (number.rep() == Rep.LONG ? Intrinsic.IS_INTEGER : Intrinsic.IS_FLOAT).of(number);
  }
}
