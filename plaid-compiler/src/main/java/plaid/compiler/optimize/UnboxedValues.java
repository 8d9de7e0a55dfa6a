package plaid.compiler.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import plaid.compiler.ir.Convention;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;
import plaid.runtime.internal.Ints;

/** Rewrites the expressions of one routine for {@link Unboxing}: an attempt, and then the rest. */
final class UnboxedValues {
  private final NumberHints hints;
  private final Conventions conventions;
  private final Attempts attempts;
  private final List<Statement> prologue;

  /**
   * Starts on a routine.
   *
   * @param prologue where it declares the temporaries that it needs
   */
  UnboxedValues(
      NumberHints hints, Conventions conventions, Attempts attempts, List<Statement> prologue) {
    this.hints = hints;
    this.conventions = conventions;
    this.attempts = attempts;
    this.prologue = prologue;
  }

  boolean isWorthTrying(Value value) {
    return (Arithmetic.isOperation(value) || value instanceof Value.Invoke)
        && Arithmetic.isRepeatable(value)
        && hints.of(value) != Rep.OBJECT;
  }

  private Local temporary(Rep rep) {
    Local local = new Local("t", rep, true);
    prologue.add(new Statement.Declare(local, rep == Rep.OBJECT ? Value.Constant.UNIT : null, 0));
    return local;
  }

  Value.Pair pair(Value value, Rep rep) {
    if (attempts.general(value) instanceof Value.Pair pair && pair.number().rep() == rep) {
      return pair;
    }
    Local boxed = temporary(Rep.OBJECT);
    return new Value.Pair(split(value, boxed, rep), new Value.Read(boxed));
  }

  /** A call by its method's convention, whose result is then perhaps unboxed. */
  Value call(Value value) {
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
  Value split(Value value, Local boxed, Rep rep) {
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
  Value boxed(Value value) {
    if (conventions.of(value) != null) {
      Value call = call(value);
      return call.rep() == Rep.OBJECT ? call : Intrinsic.RECEIVE_RESULT.of(call);
    } else if (value instanceof Value.Invoke call && attempts.readsElement(call)) {
      Local element = temporary(Rep.OBJECT);
      Value found =
          new Value.Primitive(
              "null !=",
              List.of(new Value.Store(element, attempts.readElement(call, Rep.OBJECT))),
              Rep.BOOLEAN);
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
        tests.add(Value.Primitive.isNumber(number));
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
    return Value.Primitive.isNumber(new Value.Store(result, attempt));
  }
}
