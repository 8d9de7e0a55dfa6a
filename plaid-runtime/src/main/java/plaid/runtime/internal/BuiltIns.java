package plaid.runtime.internal;

import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.value.Rational;
import plaid.runtime.internal.value.Unit;

/**
 * The states of the standard library that the runtime itself needs. Built-in values are plain Java
 * values, and take their tags and their Plaid methods from these.
 */
final class BuiltIns {
  static final String PACKAGE = "plaid.lang";

  private static final Map<String, Shape> SHAPES = new ConcurrentHashMap<>();

  private BuiltIns() {}

  /** A state of {@code plaid.lang}, which shares the runtime's class loader. */
  static State state(String name) {
    return (State) Packages.of(BuiltIns.class.getClassLoader()).link(PACKAGE, name).get();
  }

  private static @Nullable String stateName(Object value) {
    if (value instanceof Long || value instanceof BigInteger) {
      return "Integer";
    } else if (value instanceof String) {
      return "String";
    } else if (value instanceof Double) {
      return "Float64";
    } else if (value instanceof Boolean truth) {
      return truth ? "True" : "False";
    } else if (value instanceof Unit) {
      return "Unit";
    }
    return value instanceof Rational ? "Rational" : null;
  }

  static boolean isBuiltIn(Object value) {
    return stateName(value) != null;
  }

  static State stateOf(Object builtIn) {
    return state(Objects.requireNonNull(stateName(builtIn)));
  }

  /** The tags and methods of a built-in value, and null for any other. */
  static @Nullable Shape shapeOf(Object value) {
    String name = stateName(value);
    Shape shape = name == null ? null : SHAPES.get(name);
    if (name != null && shape == null) {
      shape = state(name).proto().template.creation().next();
      SHAPES.put(name, shape);
    }
    return shape;
  }

  /** The built-in value that is the only object of a state, if there is one. */
  static @Nullable Object valueOf(ObjectValue state) {
    Dimension only = state.soleDimension();
    if (only == null) {
      return null;
    }
    return switch (only.leaf().id()) {
      case PACKAGE + ".True" -> true;
      case PACKAGE + ".False" -> false;
      case PACKAGE + ".Unit" -> Unit.VALUE;
      default -> null;
    };
  }
}
