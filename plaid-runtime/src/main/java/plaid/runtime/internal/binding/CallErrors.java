package plaid.runtime.internal.binding;

import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Rational;
import plaid.runtime.internal.value.Stateful;

/** Words the errors for arguments that Java cannot take. */
final class CallErrors {
  private CallErrors() {}

  static ArgumentException noneApplies(String name, Object[] arguments, List<Overload> candidates) {
    boolean countFits = false;
    for (Overload candidate : candidates) {
      countFits |= candidate.takes(arguments.length);
    }
    String given = describe(arguments);
    if (!countFits && arguments.length > 0) {
      given = count(arguments.length, "argument") + " (" + given + ")";
    }
    return new ArgumentException(
        name
            + " cannot be called with "
            + given
            + (candidates.size() == 1
                ? "\npass arguments that fit:"
                : "\npass arguments that fit one of:")
            + list(candidates));
  }

  static ArgumentException tie(String name, Object[] arguments, Choice choice) {
    return new ArgumentException(
        name
            + " is ambiguous for "
            + describe(arguments)
            + "\ngive an argument a Java type with `as`"
            + example(choice, arguments.length)
            + " to pick one of:"
            + list(choice.best()));
  }

  static ArgumentException mismatch(Object value, Class<?> type) {
    return new ArgumentException(
        Descriptions.of(value)
            + " cannot be used as a "
            + (type.isPrimitive() ? "Java " : "")
            + type.getTypeName()
            + "\n"
            + advice(value, type));
  }

  static ArgumentException wrongResult(Code code, String method, ArgumentException problem) {
    return new ArgumentException(
        code.signature() + " gave " + method + " a wrong result: " + problem.getMessage());
  }

  private static String advice(Object value, Class<?> type) {
    Class<?> primitive = Primitives.unbox(type);
    Method functional = Interfaces.functionalMethod(type);
    if (primitive == char.class) {
      return "use a string of exactly one character";
    } else if (Primitives.isSubtype(primitive, long.class)) {
      boolean fraction = value instanceof Double || value instanceof Rational;
      return fraction ? "convert it first, with asInteger()" : "use an Integer";
    } else if (primitive.isPrimitive()) {
      return primitive == boolean.class ? "use true or false" : "use a number";
    } else if (functional != null) {
      return "use a function of "
          + count(functional.getParameterCount(), "parameter")
          + ", or an object with the method "
          + functional.getName();
    } else if (value instanceof Function && Interfaces.canImplement(type)) {
      return "a function stands for one method only; use an object with the interface's methods";
    } else if (value instanceof Stateful object && CollectionViews.formOf(object) != null) {
      return "a set stands only for a Set, a map for a Map, and the others for a List; copy it into a Java collection, as in java.util.ArrayDeque.new(list)";
    } else if (value instanceof Stateful && !Interfaces.canImplement(type)) {
      return "a Plaid object can stand only for an interface that is not sealed; use a Java object";
    }
    return "use a value of that type";
  }

  /** Shows a parameter type that tells two of the tied overloads apart, if one can be written. */
  private static String example(Choice choice, int count) {
    Set<String> names = new TreeSet<>();
    for (int i = 0; i < count && names.isEmpty(); i++) {
      Set<Class<?>> types = new LinkedHashSet<>();
      for (Overload overload : choice.best()) {
        types.add(overload.parameter(i, choice.collecting()));
      }
      for (Class<?> type : types) {
        if (types.size() > 1 && !type.isArray() && type.getCanonicalName() != null) {
          names.add(type.getCanonicalName());
        }
      }
    }
    return names.isEmpty() ? "" : " (x as " + names.iterator().next() + ")";
  }

  private static String describe(Object[] arguments) {
    if (arguments.length == 0) {
      return "no arguments";
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < arguments.length; i++) {
      if (i > 0) {
        text.append(i == arguments.length - 1 ? " and " : ", ");
      }
      text.append(Descriptions.of(arguments[i]));
      if (arguments[i] instanceof Function function && function.arity() != Code.ANY_ARITY) {
        text.append(" of ").append(count(function.arity(), "parameter"));
      }
    }
    return text.toString();
  }

  /** Sorted, because reflection's order changes from run to run. */
  private static String list(List<Overload> overloads) {
    Set<String> lines = new TreeSet<>();
    for (Overload overload : overloads) {
      lines.add("\n  " + overload);
    }
    return String.join("", lines);
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
