package plaid.runtime.internal.binding;

import org.jspecify.annotations.Nullable;

/** The direct calls of {@link Math}. An Integer that fits an {@code int} overflows as one. */
final class DirectMath {
  private DirectMath() {}

  static @Nullable Object ofMath(String name) {
    return switch (name) {
      case "abs" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              if (a instanceof Double x) {
                return Math.abs(x);
              } else if (isInt(a)) {
                return (long) Math.abs(asInt(a));
              }
              return a instanceof Long x ? (Object) Math.abs(x) : super.call1(self, a);
            }
          };
      case "min" ->
          new DirectCall() {
            @Override
            public Object call2(Object self, Object a, Object b) {
              if (a instanceof Long x && b instanceof Long y) {
                return Math.min(x, y);
              }
              return a instanceof Double x && b instanceof Double y
                  ? (Object) Math.min(x, y)
                  : super.call2(self, a, b);
            }
          };
      case "max" ->
          new DirectCall() {
            @Override
            public Object call2(Object self, Object a, Object b) {
              if (a instanceof Long x && b instanceof Long y) {
                return Math.max(x, y);
              }
              return a instanceof Double x && b instanceof Double y
                  ? (Object) Math.max(x, y)
                  : super.call2(self, a, b);
            }
          };
      case "floorMod" ->
          new DirectCall() {
            @Override
            public Object call2(Object self, Object a, Object b) {
              return a instanceof Long x && b instanceof Long y
                  ? Math.floorMod(x, y)
                  : super.call2(self, a, b);
            }
          };
      case "floorDiv" ->
          new DirectCall() {
            @Override
            public Object call2(Object self, Object a, Object b) {
              return a instanceof Long x && b instanceof Long y && y > 0
                  ? Math.floorDiv(x, y)
                  : super.call2(self, a, b);
            }
          };
      case "round" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return a instanceof Double x ? Math.round(x) : super.call1(self, a);
            }
          };
      case "sqrt" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isReal(a) ? Math.sqrt(asReal(a)) : super.call1(self, a);
            }
          };
      case "floor" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isReal(a) ? Math.floor(asReal(a)) : super.call1(self, a);
            }
          };
      case "ceil" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isReal(a) ? Math.ceil(asReal(a)) : super.call1(self, a);
            }
          };
      case "sin" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isReal(a) ? Math.sin(asReal(a)) : super.call1(self, a);
            }
          };
      case "cos" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isReal(a) ? Math.cos(asReal(a)) : super.call1(self, a);
            }
          };
      case "tan" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isReal(a) ? Math.tan(asReal(a)) : super.call1(self, a);
            }
          };
      case "exp" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isReal(a) ? Math.exp(asReal(a)) : super.call1(self, a);
            }
          };
      case "log" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isReal(a) ? Math.log(asReal(a)) : super.call1(self, a);
            }
          };
      case "pow" ->
          new DirectCall() {
            @Override
            public Object call2(Object self, Object a, Object b) {
              return isReal(a) && isReal(b)
                  ? Math.pow(asReal(a), asReal(b))
                  : super.call2(self, a, b);
            }
          };
      case "atan2" ->
          new DirectCall() {
            @Override
            public Object call2(Object self, Object a, Object b) {
              return isReal(a) && isReal(b)
                  ? Math.atan2(asReal(a), asReal(b))
                  : super.call2(self, a, b);
            }
          };
      case "hypot" ->
          new DirectCall() {
            @Override
            public Object call2(Object self, Object a, Object b) {
              return isReal(a) && isReal(b)
                  ? Math.hypot(asReal(a), asReal(b))
                  : super.call2(self, a, b);
            }
          };
      default -> DirectCalls.none();
    };
  }
}
