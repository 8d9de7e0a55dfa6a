package plaid.compiler.ir;

import java.util.List;
import plaid.runtime.internal.Dispatch;
import plaid.runtime.internal.Elements;
import plaid.runtime.internal.Errors;
import plaid.runtime.internal.Fields;
import plaid.runtime.internal.Floats;
import plaid.runtime.internal.Interrupts;
import plaid.runtime.internal.Ints;
import plaid.runtime.internal.Ops;
import plaid.runtime.internal.Patterns;
import plaid.runtime.internal.Pieces;
import plaid.runtime.internal.SecondUse;
import plaid.runtime.internal.State;
import plaid.runtime.internal.Tuples;
import plaid.runtime.internal.value.Results;

/** A static method of the runtime that generated code calls. */
public enum Intrinsic {
  ADD(Ops.class, "add"),
  SUBTRACT(Ops.class, "subtract"),
  MULTIPLY(Ops.class, "multiply"),
  DIVIDE(Ops.class, "divide"),
  REMAINDER(Ops.class, "remainder"),
  AND(Ops.class, "and"),
  OR(Ops.class, "or"),
  XOR(Ops.class, "xor"),
  SHIFT_LEFT(Ops.class, "shiftLeft"),
  SHIFT_RIGHT(Ops.class, "shiftRight"),
  SHIFT_RIGHT_UNSIGNED(Ops.class, "shiftRightUnsigned"),
  LESS(Ops.class, "less"),
  LESS_OR_EQUAL(Ops.class, "lessOrEqual"),
  GREATER(Ops.class, "greater"),
  GREATER_OR_EQUAL(Ops.class, "greaterOrEqual"),
  EQUAL(Ops.class, "equal"),
  NOT_EQUAL(Ops.class, "notEqual"),
  AND_ALSO(Ops.class, "andAlso"),
  OR_ELSE(Ops.class, "orElse"),
  NEGATE(Ops.class, "negate"),
  PLUS(Ops.class, "plus"),
  NOT(Ops.class, "not"),
  COMPLEMENT(Ops.class, "complement"),
  BOOLEAN_OF(Ops.class, "of"),
  TEST(Ops.class, "test", Rep.BOOLEAN),
  IS_TRUE(Ops.class, "isTrue", Rep.BOOLEAN),
  IS_FALSE(Ops.class, "isFalse", Rep.BOOLEAN),
  IS_LESS(Ops.class, "isLess", Rep.BOOLEAN),
  IS_LESS_OR_EQUAL(Ops.class, "isLessOrEqual", Rep.BOOLEAN),
  IS_GREATER(Ops.class, "isGreater", Rep.BOOLEAN),
  IS_GREATER_OR_EQUAL(Ops.class, "isGreaterOrEqual", Rep.BOOLEAN),
  IS_EQUAL(Ops.class, "isEqual", Rep.BOOLEAN),
  IS_NOT_EQUAL(Ops.class, "isNotEqual", Rep.BOOLEAN),
  INTEGER_OF(Ints.class, "of", Rep.LONG),
  INTEGER_HALF(Ints.class, "half", Rep.LONG),
  FLOAT_HALF(Floats.class, "half", Rep.DOUBLE),
  INTEGER_MIN(Ints.class, "min", Rep.LONG),
  INTEGER_MAX(Ints.class, "max", Rep.LONG),
  INTEGER_ABS(Ints.class, "abs", Rep.LONG),
  FLOAT_MIN(Floats.class, "min", Rep.DOUBLE),
  FLOAT_MAX(Floats.class, "max", Rep.DOUBLE),
  FLOAT_ABS(Math.class, "abs", Rep.DOUBLE),
  SQRT(Math.class, "sqrt", Rep.DOUBLE),
  FLOAT_OF(Floats.class, "of", Rep.DOUBLE),
  FLOAT_OF_NUMBER(Floats.class, "ofNumber", Rep.DOUBLE),
  WIDEN(Floats.class, "widen", Rep.DOUBLE),
  SEND_RESULT(Results.class, "send"),
  RECEIVE_RESULT(Results.class, "receive"),
  DISCARD_RESULT(Results.class, "discard"),
  PARKED_RESULT(Results.class, "parked"),
  PEEK_LONG_ELEMENT(Elements.class, "peekLong", Rep.LONG),
  PEEK_DOUBLE_ELEMENT(Elements.class, "peekDouble", Rep.DOUBLE),
  SLAB_OF(Elements.class, "of", Rep.SLAB),
  INCREASE(Ints.class, "increase", Rep.LONG),
  DECREASE(Ints.class, "decrease", Rep.LONG),
  SCALE(Ints.class, "scale", Rep.LONG),
  REDUCE(Ints.class, "reduce", Rep.LONG),
  TOUCH_SLAB(Elements.class, "touch", Rep.INT),
  POLL(Interrupts.class, "poll"),
  OFFSET(Ints.class, "offset", Rep.LONG),
  START_OF_COUNT(Ints.class, "startOfCount", Rep.INT),
  END_OF_COUNT(Ints.class, "endOfCount", Rep.INT),
  PEEK_SIZE(Elements.class, "peekSize", Rep.LONG),
  PEEK_OBJECT_ELEMENT(Elements.class, "peekObject"),
  PEEK_ELEMENT(Elements.class, "peek"),
  TRY_SET_NUMBER(Elements.class, "trySet", Rep.BOOLEAN),
  TRY_SET_ELEMENT(Elements.class, "trySetObject", Rep.BOOLEAN),
  MATCHES(Patterns.class, "matches", Rep.BOOLEAN),
  NO_MATCH(Patterns.class, "noMatch"),
  FUNCTION(Dispatch.class, "function", Rep.CODE),
  PAIR(Tuples.class, "pair"),
  TUPLE(Tuples.class, "tuple"),
  NEW_ARRAY(Pieces.class, "array", Rep.ARRAY),
  SET_ELEMENT(Pieces.class, "set"),
  CAUGHT(Errors.class, "caught"),
  RETHROW(Errors.class, "rethrow"),
  TAGGED_STATE(State.class, "tagged"),
  MONITOR_STATE(State.class, "monitor"),
  RECEIVER(SecondUse.class, "receiver"),
  REPEATS(Dispatch.class, "repeats", Rep.BOOLEAN),
  UNTAGGED_STATE(State.class, "untagged"),
  DEFINE_STATE(State.class, "define"),
  FREEZE(State.class, "freeze"),
  READ_MENTION(Fields.class, "read"),
  WRITE_MENTION(Fields.class, "write"),
  OWNER(Fields.class, "owner");

  private final Class<?> owner;
  private final String method;
  private final Rep result;

  Intrinsic(Class<?> owner, String method) {
    this(owner, method, Rep.OBJECT);
  }

  Intrinsic(Class<?> owner, String method, Rep result) {
    this.owner = owner;
    this.method = method;
    this.result = result;
  }

  public Class<?> owner() {
    return owner;
  }

  public String method() {
    return method;
  }

  public Rep result() {
    return result;
  }

  public Value of(Value... operands) {
    return new Value.Operation(this, List.of(operands));
  }
}
