package plaid.compiler.optimize;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;
import plaid.runtime.internal.Ints;

/** The two readings of a repeatable value: the attempt on unboxed numbers, and the general one. */
final class Attempts {
  private static final Map<Intrinsic, Intrinsic> WITH_CONSTANT =
      Map.of(
          Intrinsic.ADD,
          Intrinsic.INCREASE,
          Intrinsic.SUBTRACT,
          Intrinsic.DECREASE,
          Intrinsic.MULTIPLY,
          Intrinsic.SCALE,
          Intrinsic.REMAINDER,
          Intrinsic.REDUCE);

  private final NumberHints hints;
  private final Map<Local, Local> bits;
  private final Slabs slabs;
  private @Nullable Local small;

  /**
   * Starts on a routine.
   *
   * @param bits the unboxed half of each local that is a pair
   */
  Attempts(NumberHints hints, Map<Local, Local> bits, Slabs slabs) {
    this.slabs = slabs;
    this.hints = hints;
    this.bits = bits;
  }

  /** Rewrites code in which an unboxed variable is known to be far inside the range of an int. */
  <T> T withSmall(Local number, Supplier<T> rewrite) {
    small = number;
    T result = rewrite.get();
    small = null;
    return result;
  }

  /** A value just as it was, over the locals that have become pairs. */
  Value general(Value value) {
    return value instanceof Value.Read read && bits.containsKey(read.local())
        ? new Value.Pair(new Value.Read(bits.get(read.local())), read)
        : Trees.rebuild(value, this::general);
  }

  static Value unbox(Value value, Rep rep) {
    return (rep == Rep.LONG ? Intrinsic.INTEGER_OF : Intrinsic.FLOAT_OF).of(value);
  }

  /** A repeatable value as a number of exactly this kind, or else none. */
  Value attempt(Value value, Rep rep) {
    NumericCall numeric = NumericCall.of(value);
    if (numeric != null) {
      return attempt(numeric, rep);
    } else if (value instanceof Value.Invoke call) {
      return call.arguments().isEmpty()
          ? Intrinsic.PEEK_SIZE.of(slabs.of(general(call.self())))
          : readElement(call, rep);
    } else if (value instanceof Value.Operation operation) {
      return rep == Rep.LONG ? integerOperation(operation) : floatOperation(operation);
    } else if (value instanceof Value.Constant constant) {
      Object literal = constant.value();
      boolean fits =
          rep == Rep.LONG
              ? literal instanceof Long number && number != Ints.NONE
              : literal instanceof Double;
      return fits ? new Value.Immediate(literal) : unbox(value, rep);
    } else if (value instanceof Value.Read read && !read.local().isCell()) {
      Local number = bits.get(read.local());
      return number != null && number.rep() == rep
          ? new Value.Read(number)
          : unbox(general(value), rep);
    }
    return new Value.Peek(Trees.rebuild(value, this::general), rep);
  }

  /**
   * With a small positive constant, one comparison covers both overflow and an operand that is
   * none.
   */
  private Value integerOperation(Value.Operation operation) {
    List<Value> numbers =
        operation.operands().stream().map(operand -> attempt(operand, Rep.LONG)).toList();
    Intrinsic withConstant = WITH_CONSTANT.get(operation.intrinsic());
    if ((withConstant == Intrinsic.INCREASE || withConstant == Intrinsic.DECREASE)
        && numbers.get(0) instanceof Value.Read read
        && read.local() == small
        && numbers.get(1) instanceof Value.Immediate constant
        && constant.value() instanceof Long offset
        && offset == offset.shortValue()) {
      return Intrinsic.OFFSET.of(
          read, new Value.Immediate((int) (withConstant == Intrinsic.INCREASE ? offset : -offset)));
    } else if (withConstant != null && isSmallAndPositive(numbers.get(1))) {
      return new Value.Operation(withConstant, numbers);
    } else if ((withConstant == Intrinsic.INCREASE || withConstant == Intrinsic.SCALE)
        && isSmallAndPositive(numbers.get(0))) {
      return withConstant.of(numbers.get(1), numbers.get(0));
    }
    return new Value.IntegerOperation(operation.intrinsic(), numbers);
  }

  private static boolean isSmallAndPositive(Value number) {
    return number instanceof Value.Immediate constant
        && constant.value() instanceof Long value
        && value > 0
        && value <= Integer.MAX_VALUE;
  }

  private Value attempt(NumericCall call, Rep rep) {
    if (call.yieldsFloat()) {
      Value number = widened(call.operands().get(0));
      return rep != Rep.DOUBLE
          ? unbox(Value.Constant.UNIT, rep)
          : call.sort() == NumericCall.Sort.SQRT ? Intrinsic.SQRT.of(number) : number;
    }
    boolean onIntegers = rep == Rep.LONG;
    Intrinsic intrinsic =
        switch (call.sort()) {
          case MIN -> onIntegers ? Intrinsic.INTEGER_MIN : Intrinsic.FLOAT_MIN;
          case MAX -> onIntegers ? Intrinsic.INTEGER_MAX : Intrinsic.FLOAT_MAX;
          default -> onIntegers ? Intrinsic.INTEGER_ABS : Intrinsic.FLOAT_ABS;
        };
    Value result =
        new Value.Operation(
            intrinsic, call.operands().stream().map(operand -> attempt(operand, rep)).toList());
    if (call.imported() == null) {
      return result;
    }
    // An import that can be linked never has a fixed value, so one that has is the library's.
    Value isFixed =
        new Value.Primitive(
            "!=",
            List.of(new Value.Peek(call.imported(), Rep.OBJECT), Value.Constant.UNIT),
            Rep.BOOLEAN);
    return new Value.Choice(isFixed, result, unbox(Value.Constant.UNIT, rep), rep);
  }

  /** One operand must be a Float64 for the result to be one; the other may be an Integer. */
  private Value floatOperation(Value.Operation operation) {
    String operator = Arithmetic.ON_FLOATS.get(operation.intrinsic());
    if (operator == null) {
      return unbox(Value.Constant.UNIT, Rep.DOUBLE);
    }
    List<Value> operands = operation.operands();
    int strict =
        operands.size() == 2 && floatness(operands.get(1)) > floatness(operands.get(0)) ? 1 : 0;
    List<Value> numbers =
        IntStream.range(0, operands.size())
            .mapToObj(
                i -> i == strict ? attempt(operands.get(i), Rep.DOUBLE) : widened(operands.get(i)))
            .toList();
    return new Value.Primitive(operator, numbers, Rep.DOUBLE);
  }

  private int floatness(Value value) {
    Rep rep = hints.of(value);
    return rep == Rep.DOUBLE
        ? (value instanceof Value.Constant ? 3 : 2)
        : rep == Rep.OBJECT ? 1 : 0;
  }

  /**
   * A repeatable value as a {@code double}, whether it is a Float64 or an Integer that is exactly
   * one.
   */
  Value widened(Value value) {
    if (value instanceof Value.Read read
        && !read.local().isCell()
        && !bits.containsKey(read.local())) {
      return Intrinsic.FLOAT_OF_NUMBER.of(value);
    }
    return hints.of(value) == Rep.LONG
        ? Intrinsic.WIDEN.of(attempt(value, Rep.LONG))
        : attempt(value, Rep.DOUBLE);
  }

  boolean readsElement(Value value) {
    return hints.readsElement(value) && hasPlainArguments(value);
  }

  boolean writesElement(Value value) {
    return hints.writesElement(value) && hasPlainArguments(value);
  }

  private static boolean hasPlainArguments(Value call) {
    return call instanceof Value.Invoke invoke
        && invoke.arguments().stream()
            .allMatch(
                argument -> argument instanceof Value.Read || argument instanceof Value.Constant);
  }

  /** The attempt at an array's {@code get}. */
  Value readElement(Value.Invoke call, Rep rep) {
    Intrinsic peek =
        rep == Rep.LONG
            ? Intrinsic.PEEK_LONG_ELEMENT
            : rep == Rep.DOUBLE
                ? Intrinsic.PEEK_DOUBLE_ELEMENT
                : hints.holdsObjects(call.self())
                    ? Intrinsic.PEEK_OBJECT_ELEMENT
                    : Intrinsic.PEEK_ELEMENT;
    return peek.of(slabs.of(general(call.self())), attempt(call.arguments().get(0), Rep.LONG));
  }

  /** The attempt at an array's {@code set}, which tells whether it was made. */
  Value writeElement(Value.Invoke call) {
    Value element = call.arguments().get(1);
    Rep rep = hints.ofElements(call.self());
    return (rep == Rep.OBJECT ? Intrinsic.TRY_SET_ELEMENT : Intrinsic.TRY_SET_NUMBER)
        .of(
            slabs.of(general(call.self())),
            attempt(call.arguments().get(0), Rep.LONG),
            rep == Rep.OBJECT ? general(element) : attempt(element, rep));
  }
}
