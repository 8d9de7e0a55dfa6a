package plaid.runtime.internal.binding;

import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Unit;

/** The direct calls of {@link String} and {@link StringBuilder}. */
final class DirectStrings {
  private DirectStrings() {}

  static @Nullable Object ofString(String name) {
    return switch (name) {
      case "length" ->
          new DirectCall() {
            @Override
            public Object call0(Object self) {
              return (long) ((String) self).length();
            }
          };
      case "isEmpty" ->
          new DirectCall() {
            @Override
            public Object call0(Object self) {
              return ((String) self).isEmpty();
            }
          };
      case "hashCode" ->
          new DirectCall() {
            @Override
            public Object call0(Object self) {
              return (long) ((String) self).hashCode();
            }
          };
      case "charAt" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isInt(a)
                  ? JavaValues.stringOf(((String) self).charAt(asInt(a)))
                  : super.call1(self, a);
            }
          };
      case "codePointAt" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isInt(a) ? (long) ((String) self).codePointAt(asInt(a)) : super.call1(self, a);
            }
          };
      case "substring" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isInt(a) ? ((String) self).substring(asInt(a)) : super.call1(self, a);
            }

            @Override
            public Object call2(Object self, Object a, Object b) {
              return isInt(a) && isInt(b)
                  ? ((String) self).substring(asInt(a), asInt(b))
                  : super.call2(self, a, b);
            }
          };
      case "indexOf" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return a instanceof String text
                  ? (long) ((String) self).indexOf(text)
                  : super.call1(self, a);
            }

            @Override
            public Object call2(Object self, Object a, Object b) {
              return a instanceof String text && isInt(b)
                  ? (long) ((String) self).indexOf(text, asInt(b))
                  : super.call2(self, a, b);
            }
          };
      case "contains" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return a instanceof String text
                  ? ((String) self).contains(text)
                  : super.call1(self, a);
            }
          };
      case "startsWith" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return a instanceof String text
                  ? ((String) self).startsWith(text)
                  : super.call1(self, a);
            }
          };
      case "endsWith" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return a instanceof String text
                  ? ((String) self).endsWith(text)
                  : super.call1(self, a);
            }
          };
      case "equals" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return a instanceof String text ? ((String) self).equals(text) : super.call1(self, a);
            }
          };
      case "compareTo" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return a instanceof String text
                  ? (long) ((String) self).compareTo(text)
                  : super.call1(self, a);
            }
          };
      default -> DirectCalls.none();
    };
  }

  static @Nullable Object ofBuilder(String name) {
    return switch (name) {
      case "append" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              StringBuilder builder = (StringBuilder) self;
              if (a instanceof String text) {
                return text.length() == 1 ? builder.append(text.charAt(0)) : builder.append(text);
              } else if (a instanceof Long integer) {
                return builder.append(integer.longValue());
              }
              return a instanceof Double real
                  ? builder.append(real.doubleValue())
                  : super.call1(self, a);
            }
          };
      case "length" ->
          new DirectCall() {
            @Override
            public Object call0(Object self) {
              return (long) ((StringBuilder) self).length();
            }
          };
      case "toString" ->
          new DirectCall() {
            @Override
            public Object call0(Object self) {
              return ((StringBuilder) self).toString();
            }
          };
      case "charAt" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              return isInt(a)
                  ? JavaValues.stringOf(((StringBuilder) self).charAt(asInt(a)))
                  : super.call1(self, a);
            }
          };
      case "setLength" ->
          new DirectCall() {
            @Override
            public Object call1(Object self, Object a) {
              if (isInt(a)) {
                ((StringBuilder) self).setLength(asInt(a));
                return Unit.VALUE;
              }
              return super.call1(self, a);
            }
          };
      case "setCharAt" ->
          new DirectCall() {
            @Override
            public Object call2(Object self, Object a, Object b) {
              if (isInt(a) && isChar(b)) {
                ((StringBuilder) self).setCharAt(asInt(a), asChar(b));
                return Unit.VALUE;
              }
              return super.call2(self, a, b);
            }
          };
      default -> DirectCalls.none();
    };
  }
}
