package plaid.runtime.internal.value;

import java.math.BigInteger;

/** Names values in error messages. It never runs Plaid code, which could fail in turn. */
public final class Descriptions {
  private static final int LONGEST = 80;

  private Descriptions() {}

  /** A noun phrase, such as {@code the Integer 3} or {@code an object in state Open}. */
  public static String of(Object value) {
    if (value instanceof Stateful object) {
      String states = object.stateNames();
      return states.isEmpty() ? "an object with no states" : "an object in state " + states;
    } else if (value instanceof String text) {
      return "the String " + quote(shorten(text));
    } else if (value instanceof Long || value instanceof BigInteger) {
      return "the Integer " + shorten(value.toString());
    } else if (value instanceof Double) {
      return "the Float64 " + value;
    } else if (value instanceof Rational) {
      return "the Rational " + shorten(value.toString());
    } else if (value instanceof Boolean) {
      return "the Boolean " + value;
    } else if (value instanceof Unit) {
      return "unit";
    } else if (value instanceof Function function) {
      return "the function " + function.signature();
    } else if (value instanceof Class<?> type) {
      return "the Java class " + type.getTypeName();
    } else if (value instanceof Described described) {
      return described.description();
    } else if (value instanceof Enum<?> constant) {
      return "the " + constant.getDeclaringClass().getTypeName() + " " + constant.name();
    }
    return "a " + value.getClass().getTypeName();
  }

  /** The text as a Plaid string literal. */
  public static String quote(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t") + '"';
  }

  private static String shorten(String text) {
    return text.length() <= LONGEST ? text : text.substring(0, LONGEST) + "...";
  }

  /** A kind of value from a higher layer, which names itself. */
  public interface Described {
    String description();
  }
}
