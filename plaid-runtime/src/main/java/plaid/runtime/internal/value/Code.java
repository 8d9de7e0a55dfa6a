package plaid.runtime.internal.value;

import plaid.runtime.ArgumentException;

/**
 * Something that can be called: a method, a function or a Java member.
 *
 * <p>Each body is a class of its own that overrides the one {@code call} method of its arity. A
 * call site invokes that method itself, so the JIT profiles and inlines each site separately. Every
 * other count of arguments ends in {@link #adapt}.
 *
 * <p>The {@code ForLong}, {@code ForDouble} and {@code Pairs} variants spare a number its box. Here
 * they box, and make the plain call; a body that can do without overrides one. The compiler builds
 * their names from these parts.
 */
public abstract class Code {
  /** The most arguments that travel without an array. */
  public static final int MAX_DIRECT_ARITY = 5;

  /** The most arguments of a call that passes or returns a number unboxed. */
  public static final int MAX_UNBOXED_ARITY = 4;

  /** The arity of code that overrides {@link #adapt} to take any number of arguments. */
  public static final int ANY_ARITY = -1;

  /** The number of parameters, or {@link #ANY_ARITY}. */
  public abstract int arity();

  /** How errors name this code, such as {@code Door.open(key)}. */
  public abstract String signature();

  public Object call0(Object self) {
    return adapt(self, new Object[0]);
  }

  public Object call1(Object self, Object a) {
    return adapt(self, new Object[] {a});
  }

  public Object call2(Object self, Object a, Object b) {
    return adapt(self, new Object[] {a, b});
  }

  public Object call3(Object self, Object a, Object b, Object c) {
    return adapt(self, new Object[] {a, b, c});
  }

  public Object call4(Object self, Object a, Object b, Object c, Object d) {
    return adapt(self, new Object[] {a, b, c, d});
  }

  public Object call5(Object self, Object a, Object b, Object c, Object d, Object e) {
    return adapt(self, new Object[] {a, b, c, d, e});
  }

  // These yield the result by way of Results.

  public long call0ForLong(Object self) {
    return Results.sendAsLong(call0(self));
  }

  public long call1ForLong(Object self, Object a) {
    return Results.sendAsLong(call1(self, a));
  }

  public long call2ForLong(Object self, Object a, Object b) {
    return Results.sendAsLong(call2(self, a, b));
  }

  public long call3ForLong(Object self, Object a, Object b, Object c) {
    return Results.sendAsLong(call3(self, a, b, c));
  }

  public long call4ForLong(Object self, Object a, Object b, Object c, Object d) {
    return Results.sendAsLong(call4(self, a, b, c, d));
  }

  public double call0ForDouble(Object self) {
    return Results.sendAsDouble(call0(self));
  }

  public double call1ForDouble(Object self, Object a) {
    return Results.sendAsDouble(call1(self, a));
  }

  public double call2ForDouble(Object self, Object a, Object b) {
    return Results.sendAsDouble(call2(self, a, b));
  }

  public double call3ForDouble(Object self, Object a, Object b, Object c) {
    return Results.sendAsDouble(call3(self, a, b, c));
  }

  public double call4ForDouble(Object self, Object a, Object b, Object c, Object d) {
    return Results.sendAsDouble(call4(self, a, b, c, d));
  }

  // These take each argument as a pair: an Integer, or the least long and then any value.

  public Object call1Pairs(Object self, long aBits, Object a) {
    return call1(self, Boxes.of(aBits, a));
  }

  public Object call2Pairs(Object self, long aBits, Object a, long bBits, Object b) {
    return call2(self, Boxes.of(aBits, a), Boxes.of(bBits, b));
  }

  public Object call3Pairs(
      Object self, long aBits, Object a, long bBits, Object b, long cBits, Object c) {
    return call3(self, Boxes.of(aBits, a), Boxes.of(bBits, b), Boxes.of(cBits, c));
  }

  public Object call4Pairs(
      Object self,
      long aBits,
      Object a,
      long bBits,
      Object b,
      long cBits,
      Object c,
      long dBits,
      Object d) {
    return call4(
        self, Boxes.of(aBits, a), Boxes.of(bBits, b), Boxes.of(cBits, c), Boxes.of(dBits, d));
  }

  public long call1PairsForLong(Object self, long aBits, Object a) {
    return Results.sendAsLong(call1(self, Boxes.of(aBits, a)));
  }

  public long call2PairsForLong(Object self, long aBits, Object a, long bBits, Object b) {
    return Results.sendAsLong(call2(self, Boxes.of(aBits, a), Boxes.of(bBits, b)));
  }

  public long call3PairsForLong(
      Object self, long aBits, Object a, long bBits, Object b, long cBits, Object c) {
    return Results.sendAsLong(
        call3(self, Boxes.of(aBits, a), Boxes.of(bBits, b), Boxes.of(cBits, c)));
  }

  public long call4PairsForLong(
      Object self,
      long aBits,
      Object a,
      long bBits,
      Object b,
      long cBits,
      Object c,
      long dBits,
      Object d) {
    return Results.sendAsLong(
        call4(
            self, Boxes.of(aBits, a), Boxes.of(bBits, b), Boxes.of(cBits, c), Boxes.of(dBits, d)));
  }

  public double call1PairsForDouble(Object self, long aBits, Object a) {
    return Results.sendAsDouble(call1(self, Boxes.of(aBits, a)));
  }

  public double call2PairsForDouble(Object self, long aBits, Object a, long bBits, Object b) {
    return Results.sendAsDouble(call2(self, Boxes.of(aBits, a), Boxes.of(bBits, b)));
  }

  public double call3PairsForDouble(
      Object self, long aBits, Object a, long bBits, Object b, long cBits, Object c) {
    return Results.sendAsDouble(
        call3(self, Boxes.of(aBits, a), Boxes.of(bBits, b), Boxes.of(cBits, c)));
  }

  public double call4PairsForDouble(
      Object self,
      long aBits,
      Object a,
      long bBits,
      Object b,
      long cBits,
      Object c,
      long dBits,
      Object d) {
    return Results.sendAsDouble(
        call4(
            self, Boxes.of(aBits, a), Boxes.of(bBits, b), Boxes.of(cBits, c), Boxes.of(dBits, d)));
  }

  /** The body of code with more than {@link #MAX_DIRECT_ARITY} parameters. */
  protected Object callMany(Object self, Object[] arguments) {
    return adapt(self, arguments);
  }

  /** Calls with any number of arguments. */
  public final Object apply(Object self, Object[] a) {
    return switch (a.length) {
      case 0 -> call0(self);
      case 1 -> call1(self, a[0]);
      case 2 -> call2(self, a[0], a[1]);
      case 3 -> call3(self, a[0], a[1], a[2]);
      case 4 -> call4(self, a[0], a[1], a[2], a[3]);
      case 5 -> call5(self, a[0], a[1], a[2], a[3], a[4]);
      default -> a.length == arity() ? callMany(self, a) : adapt(self, a);
    };
  }

  /** Handles a call whose argument count is not the arity: a lone tuple spreads, or it fails. */
  protected Object adapt(Object self, Object[] arguments) {
    String given = Integer.toString(arguments.length);
    if (arity() > 1 && arguments.length == 1 && arguments[0] instanceof Stateful lone) {
      Object[] elements = lone.tupleElements();
      if (elements != null) {
        if (elements.length == arity()) {
          return apply(self, elements);
        }
        given = "a tuple of " + elements.length;
      }
    }
    String wanted = arity() == 1 ? "1 argument" : arity() + " arguments";
    throw new ArgumentException(signature() + " takes " + wanted + ", but was given " + given);
  }
}
