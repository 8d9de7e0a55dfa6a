package plaid.runtime.internal.binding;

import static plaid.runtime.internal.binding.ArrayMembers.index;

import java.util.Objects;
import plaid.runtime.internal.value.NativeMethod;
import plaid.runtime.internal.value.Unit;

/**
 * An array's {@code get} and {@code set}, as a class for each type of element, so that a site
 * inlines only its own. They are returned as {@code Object} for the reason in {@link DirectCalls}.
 */
final class ArrayElements {
  private ArrayElements() {}

  static Object getter(Object array) {
    if (array instanceof int[]) {
      return new Get() {
        @Override
        public Object call1(Object self, Object index) {
          return (long) ((int[]) self)[index(self, index)];
        }
      };
    } else if (array instanceof long[]) {
      return new Get() {
        @Override
        public Object call1(Object self, Object index) {
          return ((long[]) self)[index(self, index)];
        }
      };
    } else if (array instanceof double[]) {
      return new Get() {
        @Override
        public Object call1(Object self, Object index) {
          return ((double[]) self)[index(self, index)];
        }
      };
    } else if (array instanceof boolean[]) {
      return new Get() {
        @Override
        public Object call1(Object self, Object index) {
          return ((boolean[]) self)[index(self, index)];
        }
      };
    } else if (array instanceof byte[]) {
      return new Get() {
        @Override
        public Object call1(Object self, Object index) {
          return (long) ((byte[]) self)[index(self, index)];
        }
      };
    } else if (array instanceof char[]) {
      return new Get() {
        @Override
        public Object call1(Object self, Object index) {
          return JavaValues.stringOf(((char[]) self)[index(self, index)]);
        }
      };
    } else if (array instanceof short[]) {
      return new Get() {
        @Override
        public Object call1(Object self, Object index) {
          return (long) ((short[]) self)[index(self, index)];
        }
      };
    } else if (array instanceof float[]) {
      return new Get() {
        @Override
        public Object call1(Object self, Object index) {
          return (double) ((float[]) self)[index(self, index)];
        }
      };
    }
    return new Get() {
      @Override
      public Object call1(Object self, Object index) {
        return JavaValues.toPlaid(((Object[]) self)[index(self, index)]);
      }
    };
  }

  static Object setter(Object array) {
    if (array instanceof int[]) {
      return new Store() {
        @Override
        public Object call2(Object self, Object index, Object value) {
          ((int[]) self)[index(self, index)] = JavaNumbers.toInt(value);
          return Unit.VALUE;
        }
      };
    } else if (array instanceof long[]) {
      return new Store() {
        @Override
        public Object call2(Object self, Object index, Object value) {
          ((long[]) self)[index(self, index)] =
              value instanceof Long integer ? integer : convert(value, long.class, Long.class);
          return Unit.VALUE;
        }
      };
    } else if (array instanceof double[]) {
      return new Store() {
        @Override
        public Object call2(Object self, Object index, Object value) {
          ((double[]) self)[index(self, index)] =
              value instanceof Double real ? real : convert(value, double.class, Double.class);
          return Unit.VALUE;
        }
      };
    } else if (array instanceof boolean[]) {
      return new Store() {
        @Override
        public Object call2(Object self, Object index, Object value) {
          ((boolean[]) self)[index(self, index)] =
              value instanceof Boolean truth ? truth : convert(value, boolean.class, Boolean.class);
          return Unit.VALUE;
        }
      };
    } else if (array instanceof byte[]) {
      return new Store() {
        @Override
        public Object call2(Object self, Object index, Object value) {
          ((byte[]) self)[index(self, index)] =
              value instanceof Long n && n == n.byteValue()
                  ? n.byteValue()
                  : convert(value, byte.class, Byte.class);
          return Unit.VALUE;
        }
      };
    } else if (array instanceof char[]) {
      return new Store() {
        @Override
        public Object call2(Object self, Object index, Object value) {
          ((char[]) self)[index(self, index)] =
              value instanceof String text && text.length() == 1
                  ? text.charAt(0)
                  : convert(value, char.class, Character.class);
          return Unit.VALUE;
        }
      };
    } else if (array instanceof short[]) {
      return new Store() {
        @Override
        public Object call2(Object self, Object index, Object value) {
          ((short[]) self)[index(self, index)] = convert(value, short.class, Short.class);
          return Unit.VALUE;
        }
      };
    } else if (array instanceof float[]) {
      return new Store() {
        @Override
        public Object call2(Object self, Object index, Object value) {
          ((float[]) self)[index(self, index)] = convert(value, float.class, Float.class);
          return Unit.VALUE;
        }
      };
    }
    return new Store() {
      @Override
      public Object call2(Object self, Object index, Object value) {
        ((Object[]) self)[index(self, index)] =
            JavaValues.toJava(value, self.getClass().getComponentType());
        return Unit.VALUE;
      }
    };
  }

  private static <T> T convert(Object value, Class<T> primitive, Class<T> box) {
    return box.cast(Objects.requireNonNull(JavaValues.toJava(value, primitive)));
  }

  private abstract static class Get extends NativeMethod {
    Get() {
      super("an array's get(index)", 1);
    }
  }

  private abstract static class Store extends NativeMethod {
    Store() {
      super("an array's set(index, value)", 2);
    }
  }
}
