package plaid.compiler.ir;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.TopLevel;
import plaid.runtime.internal.Ints;
import plaid.runtime.internal.value.Unit;

/**
 * An expression. Its operands are evaluated once each, left to right. The {@link Unboxed} kinds are
 * made only by the last pass.
 */
public sealed interface Value {

  default Rep rep() {
    return Rep.OBJECT;
  }

  default List<Value> operands() {
    return List.of();
  }

  /** Whether evaluating it can neither fail nor have an effect. */
  default boolean isQuiet() {
    return this instanceof Constant
        || this instanceof Read
        || this instanceof Closure
        || this instanceof Running;
  }

  /** Whether it can be evaluated later, or twice, to the same result. */
  default boolean isStable() {
    return this instanceof Constant
        || this instanceof ClassRead
        || (this instanceof Read read && !read.local().isReassigned())
        || (this instanceof GlobalRead global && global.declaration().isLasting());
  }

  private static List<Value> join(List<Value> first, List<Value> rest) {
    return Stream.concat(first.stream(), rest.stream()).toList();
  }

  /** A number, a string, a Boolean or unit. */
  record Constant(Object value) implements Value {
    public static final Value UNIT = new Constant(Unit.VALUE);
  }

  /** A Java primitive or string that an intrinsic or an operator takes. */
  record Immediate(Object value) implements Value {
    @Override
    public Rep rep() {
      return value instanceof Long ? Rep.LONG : value instanceof Double ? Rep.DOUBLE : Rep.OBJECT;
    }
  }

  /** The compiled file that the code is in. */
  record ThisFile() implements Value {}

  /** The routine that is running, as a value. */
  record Running() implements Value {}

  /** A variable's value. */
  record Read(Local local) implements Value {
    @Override
    public Rep rep() {
      return local.rep();
    }
  }

  /**
   * A top-level declaration's value.
   *
   * @param imported whether the package imports it or its package by name, so that a fresh module
   *     may be linked to something else in its place
   */
  record GlobalRead(TopLevel declaration, boolean imported) implements Value {}

  /** A package as a module object. */
  record ModuleRead(String packageName) implements Value {}

  /** A Java class. */
  record ClassRead(String binaryName) implements Value {}

  /** A new instance of a routine, with its captures. */
  record Closure(Routine routine) implements Value {}

  /** An {@code Object[]}. */
  record Array(List<Value> operands) implements Value {}

  /** A call of an intrinsic. */
  record Operation(Intrinsic intrinsic, List<Value> operands) implements Value {
    @Override
    public Rep rep() {
      return intrinsic.result();
    }
  }

  /** The negation of a {@link Rep#BOOLEAN}. */
  record Not(Value operand) implements Value {
    @Override
    public Rep rep() {
      return Rep.BOOLEAN;
    }

    @Override
    public List<Value> operands() {
      return List.of(operand);
    }
  }

  /**
   * The code of a method.
   *
   * @param argumentTypes empty, or for each argument the Java type that {@code as} gave it, or ""
   */
  record MethodLookup(Value receiver, String name, List<String> argumentTypes) implements Value {
    @Override
    public Rep rep() {
      return Rep.CODE;
    }

    @Override
    public List<Value> operands() {
      return List.of(receiver);
    }
  }

  /**
   * A call of some {@link Rep#CODE}. A method's receiver is both {@code self} and its look-up's
   * operand.
   */
  record Invoke(Value code, Value self, List<Value> arguments) implements Value {
    /** The {@link Routine.Kind#PART} that it calls, if it calls one. */
    public @Nullable Routine part() {
      return code instanceof Closure closure && closure.routine().kind() == Routine.Kind.PART
          ? closure.routine()
          : null;
    }

    @Override
    public List<Value> operands() {
      return join(List.of(code, self), arguments);
    }
  }

  /** A call of a top-level method that is compiled together with the caller's package. */
  record DirectCall(TopLevel.Source function, List<Value> operands) implements Value {}

  /**
   * A member's value. The receiver is a constant or a variable, since the read may be tried on an
   * unboxed number first and then repeated.
   */
  record MemberRead(Value receiver, String name) implements Value {
    @Override
    public List<Value> operands() {
      return List.of(receiver);
    }
  }

  /** A state expression, as a first-class state. */
  record StateOf(StateTerm term, List<Value> operands) implements Value {}

  /** The three things that can be done with a state. */
  enum Action {
    CREATE,
    UPDATE,
    REPLACE
  }

  /**
   * Starts an action.
   *
   * @param target a stable value; unit for {@link Action#CREATE}
   */
  record Begin(StateTerm term, List<Value> operands, Action action, Value target) implements Value {
    @Override
    public Rep rep() {
      return Rep.ASSEMBLY;
    }
  }

  /** Runs an action's initialisers up to one of the values that the site supplies. */
  record RunTo(Value assembly, int supplied) implements Value {
    @Override
    public Rep rep() {
      return Rep.ASSEMBLY;
    }

    @Override
    public List<Value> operands() {
      return List.of(assembly);
    }
  }

  /** Finishes an action, with the values of the members that have these names. */
  record Finish(
      Value assembly, Action action, Value target, List<Value> supplied, List<String> names)
      implements Value {
    @Override
    public List<Value> operands() {
      return join(List.of(assembly, target), supplied);
    }
  }

  /** A step of arithmetic on unboxed numbers. */
  sealed interface Unboxed extends Value {
    /** Every value in it, on whichever path. */
    List<Value> parts();
  }

  /**
   * A Plaid value held in two halves: a number, and the object that counts if the number is none.
   *
   * @param hot whether it is a variable that is needed boxed on the usual path
   */
  record Pair(Value number, Value boxed, boolean hot) implements Unboxed {
    @Override
    public List<Value> parts() {
      return List.of(number, boxed);
    }

    public Pair(Value number, Value boxed) {
      this(number, boxed, false);
    }
  }

  /** Assigns a variable that is no cell, and yields the value. */
  record Store(Local local, Value value) implements Unboxed {
    @Override
    public List<Value> parts() {
      return List.of(new Read(local), value);
    }

    @Override
    public Rep rep() {
      return local.rep();
    }
  }

  /** Java's {@code ?:}. The first choice is boxed if the result is an object. */
  record Choice(Value condition, Value then, Value otherwise, Rep rep) implements Unboxed {
    @Override
    public List<Value> parts() {
      return List.of(condition, then, otherwise);
    }
  }

  /** A Java operator, prefix or infix. */
  record Primitive(String operator, List<Value> operands, Rep rep) implements Unboxed {
    @Override
    public List<Value> parts() {
      return operands;
    }

    /**
     * Tests that an unboxed number is not none. It is no call, since HotSpot inlines only so many.
     */
    public static Value isNumber(Value number) {
      return number.rep() == Rep.LONG
          ? new Primitive("!=", List.of(number, new Immediate(Ints.NONE)), Rep.BOOLEAN)
          : new Primitive(
              ">=", List.of(number, new Immediate(Double.NEGATIVE_INFINITY)), Rep.BOOLEAN);
    }
  }

  /** An arithmetic intrinsic on {@link Rep#LONG}s. */
  record IntegerOperation(Intrinsic intrinsic, List<Value> operands) implements Unboxed {
    @Override
    public List<Value> parts() {
      return operands;
    }

    @Override
    public Rep rep() {
      return Rep.LONG;
    }
  }

  /**
   * A field, a top-level field or a cell as a number, or none if reading it is not that simple. A
   * top-level declaration can be peeked at as an object too, and is then unit until its value is
   * fixed.
   */
  record Peek(Value source, Rep rep) implements Unboxed {
    @Override
    public List<Value> parts() {
      return List.of(source);
    }
  }

  /** A call of a top-level method by its {@link Convention}. */
  record UnboxedCall(TopLevel.Source function, List<Value> operands, Rep rep) implements Unboxed {
    @Override
    public List<Value> parts() {
      return operands;
    }
  }

  /** The index of the first of these top-level states that a subject is in, or their number. */
  record CaseIndex(Value subject, List<TopLevel> patterns) implements Unboxed {
    @Override
    public List<Value> parts() {
      return List.of(subject);
    }
  }

  /** A call of any code by a convention. Its arguments include the unboxed halves. */
  record UnboxedInvoke(Invoke call, Convention convention) implements Unboxed {
    @Override
    public List<Value> parts() {
      return List.of(call);
    }

    @Override
    public Rep rep() {
      return convention.result();
    }
  }
}
