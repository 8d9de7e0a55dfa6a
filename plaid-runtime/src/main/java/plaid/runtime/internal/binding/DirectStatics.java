package plaid.runtime.internal.binding;

import org.jspecify.annotations.Nullable;

/** The direct calls of the static methods of the boxes, and of {@link System}. */
final class DirectStatics {
  private DirectStatics() {}

  static @Nullable Object ofInteger(String name) {
    return switch (name) {
      case "parseInt" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return a instanceof String text
                  ? (long) Integer.parseInt(text)
                  : super.call1(self, a);
            }
          };
      case "compare" ->
          new DirectCall() {
            @Override
            public Object call2(Object self, Object a, Object b) {
              return isInt(a) && isInt(b)
                  ? (long) Integer.compare(asInt(a), asInt(b))
                  : super.call2(self, a, b);
            }
          };
      case "bitCount" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isInt(a) ? (long) Integer.bitCount(asInt(a)) : super.call1(self, a);
            }
          };
      default -> DirectCalls.none();
    };
  }

  static @Nullable Object ofLong(String name) {
    return switch (name) {
      case "parseLong" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return a instanceof String text ? Long.parseLong(text) : super.call1(self, a);
            }
          };
      case "compare" ->
          new DirectCall() {
            @Override
            public Object call2(Object self, Object a, Object b) {
              return a instanceof Long x && b instanceof Long y
                  ? (long) Long.compare(x, y)
                  : super.call2(self, a, b);
            }
          };
      case "bitCount" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return a instanceof Long x ? (long) Long.bitCount(x) : super.call1(self, a);
            }
          };
      case "numberOfLeadingZeros" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return a instanceof Long x
                  ? (long) Long.numberOfLeadingZeros(x)
                  : super.call1(self, a);
            }
          };
      case "numberOfTrailingZeros" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return a instanceof Long x
                  ? (long) Long.numberOfTrailingZeros(x)
                  : super.call1(self, a);
            }
          };
      default -> DirectCalls.none();
    };
  }

  static @Nullable Object ofDouble(String name) {
    return switch (name) {
      case "compare" ->
          new DirectCall() {
            @Override
            public Object call2(Object self, Object a, Object b) {
              return a instanceof Double x && b instanceof Double y
                  ? (long) Double.compare(x, y)
                  : super.call2(self, a, b);
            }
          };
      case "isNaN" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return a instanceof Double x ? Double.isNaN(x) : super.call1(self, a);
            }
          };
      default -> DirectCalls.none();
    };
  }

  static @Nullable Object ofCharacter(String name) {
    return switch (name) {
      case "isDigit" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isChar(a) ? Character.isDigit(asChar(a)) : super.call1(self, a);
            }
          };
      case "isLetter" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isChar(a) ? Character.isLetter(asChar(a)) : super.call1(self, a);
            }
          };
      case "isLetterOrDigit" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isChar(a) ? Character.isLetterOrDigit(asChar(a)) : super.call1(self, a);
            }
          };
      case "isWhitespace" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isChar(a) ? Character.isWhitespace(asChar(a)) : super.call1(self, a);
            }
          };
      case "isUpperCase" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isChar(a) ? Character.isUpperCase(asChar(a)) : super.call1(self, a);
            }
          };
      case "isLowerCase" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isChar(a) ? Character.isLowerCase(asChar(a)) : super.call1(self, a);
            }
          };
      case "toUpperCase" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isChar(a)
                  ? JavaValues.stringOf(Character.toUpperCase(asChar(a)))
                  : super.call1(self, a);
            }
          };
      case "toLowerCase" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isChar(a)
                  ? JavaValues.stringOf(Character.toLowerCase(asChar(a)))
                  : super.call1(self, a);
            }
          };
      default -> DirectCalls.none();
    };
  }

  static @Nullable Object ofSystem(String name) {
    return switch (name) {
      case "nanoTime" ->
          new DirectCall() {
            @Override
            public Object call0(Object self) {
              return System.nanoTime();
            }
          };
      default -> DirectCalls.none();
    };
  }
}
