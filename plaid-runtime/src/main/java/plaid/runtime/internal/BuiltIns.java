package plaid.runtime.internal;

import java.math.BigInteger;
import java.util.List;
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

  private static final List<String> STATES =
      List.of("Integer", "String", "Float64", "True", "False", "Unit", "Rational");
  private static final @Nullable Shape[] SHAPES = new Shape[STATES.size()];

  private BuiltIns() {}

  /** A state of {@code plaid.lang}, which shares the runtime's class loader. */
  static State state(String name) {
    return (State) Packages.of(BuiltIns.class.getClassLoader()).link(PACKAGE, name).get();
  }

  /** The index in {@link #STATES}, or -1. */
  private static int kindOf(Object value) {
    if (value instanceof Long || value instanceof BigInteger) {
      return 0;
    } else if (value instanceof String) {
      return 1;
    } else if (value instanceof Double) {
      return 2;
    } else if (value instanceof Boolean truth) {
      return truth ? 3 : 4;
    } else if (value instanceof Unit) {
      return 5;
    }
    return value instanceof Rational ? 6 : -1;
  }

  static boolean isBuiltIn(Object value) {
    return kindOf(value) >= 0;
  }

  static State stateOf(Object builtIn) {
    return state(STATES.get(kindOf(builtIn)));
  }

  /** The tags and methods of a built-in value, and null for any other. */
  static @Nullable Shape shapeOf(Object value) {
    int kind = kindOf(value);
    Shape shape = kind < 0 ? null : SHAPES[kind];
    if (kind >= 0 && shape == null) {
      shape = stateOf(value).proto().template().creation().next;
      SHAPES[kind] = shape;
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
