package plaid.runtime.internal.binding;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Block;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Lambda;
import plaid.runtime.internal.value.Rational;

/**
 * Rates how well a kind of argument fits a parameter. Lower is better: {@link #STRICT}, {@link
 * #BOXING}, then from {@link #ADAPTED} upwards the conversions that Java itself would refuse.
 */
final class Fit {
  static final int STRICT = 0;
  static final int BOXING = 1;

  /** Far above any preference added to it, so that fewer adaptations always win. */
  static final int ADAPTED = 1_000;

  static final int NONE = Integer.MAX_VALUE;

  /**
   * Where an Integer goes when Java would not take it, best first. Types that hold it come before
   * those that may not. Floating point is last: a range error is better than a silent rounding.
   */
  private static final List<Class<?>> FOR_INTEGERS =
      List.of(
          BigInteger.class,
          BigDecimal.class,
          Long.class,
          Integer.class,
          Short.class,
          Byte.class,
          Character.class,
          Double.class,
          Float.class);

  private static final List<Class<?>> FOR_FRACTIONS = List.of(Double.class, Float.class);

  private Fit() {}

  static int of(Kind kind, Class<?> parameter) {
    Class<?> type = kind.type();
    if (kind.sort() == Kind.Sort.UNIT) {
      return parameter.isPrimitive() ? NONE : STRICT;
    } else if (Primitives.isSubtype(type, parameter)
        || (kind.sort() == Kind.Sort.OBJECT
            && Interfaces.anyExtends(kind.interfaces(), parameter))) {
      return STRICT;
    } else if (Primitives.isSubtype(Primitives.box(type), parameter)
        || Primitives.isSubtype(Primitives.unbox(type), parameter)) {
      return BOXING;
    }
    return adapted(kind, parameter);
  }

  private static int adapted(Kind kind, Class<?> parameter) {
    Kind.Sort sort = kind.sort();
    Class<?> type = kind.type();
    if (sort == Kind.Sort.DECLARED) {
      return NONE;
    } else if (sort == Kind.Sort.FUNCTION) {
      return ofFunction(kind, parameter);
    } else if (sort == Kind.Sort.OBJECT) {
      return ofObject(kind.form(), parameter);
    } else if (sort == Kind.Sort.CHARACTER) {
      return rank(List.of(Character.class), parameter);
    } else if (type == int.class && parameter == Long.class) {
      return ADAPTED;
    } else if (type.isPrimitive()
        ? type == int.class || type == long.class
        : BigInteger.class.isAssignableFrom(type)) {
      return rank(FOR_INTEGERS, parameter);
    }
    return type == double.class || type == Rational.class ? rank(FOR_FRACTIONS, parameter) : NONE;
  }

  private static int ofObject(CollectionViews.@Nullable Form form, Class<?> parameter) {
    if (form != null && CollectionViews.isJavaCollection(parameter)) {
      return form.fits(parameter) ? ADAPTED : NONE;
    }
    return !Interfaces.canImplement(parameter) ? NONE : form == null ? ADAPTED : ADAPTED + 1;
  }

  private static int rank(List<Class<?>> boxes, Class<?> parameter) {
    int position = boxes.indexOf(Primitives.box(parameter));
    return position < 0 ? NONE : ADAPTED + 2 * position + (parameter.isPrimitive() ? 1 : 2);
  }

  /** The number of parameters decides, and then an interface that returns a value wins. */
  static int ofFunction(Kind function, Class<?> parameter) {
    Method method = Interfaces.functionalMethod(parameter);
    if (method == null) {
      return NONE;
    }
    int count = method.getParameterCount();
    int exact = ADAPTED + (method.getReturnType() == void.class ? 1 : 0);
    int tolerated = exact + 2;
    if (function.type() == Block.class) {
      return count == 0 ? exact : tolerated;
    } else if (function.arity() == count || function.arity() == Code.ANY_ARITY) {
      return exact;
    }
    boolean receivesUnit = function.type() == Lambda.class && function.arity() == 1 && count == 0;
    return receivesUnit ? tolerated : NONE;
  }
}
