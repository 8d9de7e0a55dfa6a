package plaid.runtime.internal.binding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Block;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Lambda;
import plaid.runtime.internal.value.Stateful;
import plaid.runtime.internal.value.Unit;

/**
 * All that the choice of an overload may know about an argument. A choice therefore holds for any
 * later arguments that {@link #matches} the same kinds.
 *
 * <p>This is one class with a tag, because every site shares the code that checks kinds, and a
 * virtual call there would be megamorphic.
 */
final class Kind {
  enum Sort {
    /** An Integer that fits an {@code int}. */
    INT,
    /** An Integer that fits only a {@code long}. */
    LONG,
    /** A string of one character. */
    CHARACTER,
    /** Any other string. */
    STRING,
    UNIT,
    FUNCTION,
    /** A Plaid object. */
    OBJECT,
    /** Any other value, of exactly one class. */
    EXACT,
    /** Any value of a declared type: one given by {@code as}, or that of a parameter. */
    DECLARED
  }

  private static final Kind INT = new Kind(Sort.INT, int.class);
  private static final Kind LONG = new Kind(Sort.LONG, long.class);
  private static final Kind CHARACTER = new Kind(Sort.CHARACTER, String.class);
  private static final Kind STRING = new Kind(Sort.STRING, String.class);
  private static final Kind UNIT = new Kind(Sort.UNIT, Unit.class);

  private final Sort sort;
  private final Class<?> type;
  private final int arity;
  private final List<Class<?>> interfaces;
  private final @Nullable Class<?> latestCast;
  private final CollectionViews.@Nullable Form form;

  private Kind(Sort sort, Class<?> type) {
    this(sort, type, 0, List.of(), null, null);
  }

  private Kind(
      Sort sort,
      Class<?> type,
      int arity,
      List<Class<?>> interfaces,
      @Nullable Class<?> latestCast,
      CollectionViews.@Nullable Form form) {
    this.sort = sort;
    this.type = type;
    this.arity = arity;
    this.interfaces = interfaces;
    this.latestCast = latestCast;
    this.form = form;
  }

  static Kind of(Object value) {
    if (value instanceof Long integer) {
      return JavaNumbers.fitsInt(integer) ? INT : LONG;
    } else if (value instanceof String text) {
      return text.length() == 1 ? CHARACTER : STRING;
    } else if (value == Unit.VALUE) {
      return UNIT;
    } else if (value instanceof Function function) {
      return new Kind(Sort.FUNCTION, family(function), function.arity(), List.of(), null, null);
    } else if (value instanceof Stateful object) {
      List<Class<?>> interfaces = List.copyOf(Casts.interfacesOf(object));
      return new Kind(
          Sort.OBJECT,
          Stateful.class,
          0,
          interfaces,
          Casts.latest(object),
          CollectionViews.formOf(object));
    }
    return new Kind(Sort.EXACT, value.getClass());
  }

  static Kind declared(Class<?> type) {
    return new Kind(Sort.DECLARED, type);
  }

  boolean matches(Object value) {
    if (sort == Sort.EXACT) {
      return value.getClass() == type;
    } else if (sort == Sort.INT || sort == Sort.LONG) {
      return value instanceof Long integer && JavaNumbers.fitsInt(integer) == (sort == Sort.INT);
    } else if (sort == Sort.DECLARED) {
      return type == Object.class || type.isInstance(value);
    } else if (sort == Sort.STRING || sort == Sort.CHARACTER) {
      return value instanceof String text && (text.length() == 1) == (sort == Sort.CHARACTER);
    }
    return matchesRarer(value);
  }

  private boolean matchesRarer(Object value) {
    if (sort == Sort.FUNCTION) {
      return value instanceof Function function
          && function.arity() == arity
          && family(function) == type;
    } else if (sort == Sort.OBJECT) {
      return value instanceof Stateful object
          && interfaces.equals(Casts.interfacesOf(object))
          && latestCast == Casts.latest(object)
          && form == CollectionViews.formOf(object);
    }
    return value == Unit.VALUE;
  }

  private static Class<?> family(Function function) {
    if (function instanceof Lambda) {
      return Lambda.class;
    }
    return function instanceof Block ? Block.class : Function.class;
  }

  Sort sort() {
    return sort;
  }

  /** The type that the argument would have in Java source. */
  Class<?> type() {
    return sort == Sort.EXACT ? Primitives.unbox(type) : type;
  }

  /** A function's number of parameters. */
  int arity() {
    return arity;
  }

  /** A Plaid object's interfaces. */
  List<Class<?>> interfaces() {
    return interfaces;
  }

  /** The interface last given to a Plaid object by {@code asInstanceOf}. */
  @Nullable Class<?> latestCast() {
    return latestCast;
  }

  /** What a collection of the library's stands for. */
  CollectionViews.@Nullable Form form() {
    return form;
  }

  /** Whether every value of this kind already is the Java value for such a parameter. */
  boolean needsNoConversionTo(Class<?> parameter) {
    if (sort == Sort.INT || sort == Sort.LONG) {
      return Primitives.box(parameter) == Long.class;
    }
    return (sort == Sort.EXACT || sort == Sort.STRING || sort == Sort.CHARACTER)
        && Primitives.box(parameter).isAssignableFrom(type);
  }
}
