package plaid.runtime.internal.library;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.NativeFunction;
import plaid.runtime.internal.value.Numbers;
import plaid.runtime.internal.value.Rational;
import plaid.runtime.internal.value.Text;
import plaid.runtime.internal.value.Unit;

/** Java's format strings over Plaid values, the same in every locale. */
public final class Formats {
  /** {@code format(arguments)} takes a {@link Storage} of the pattern and the values. */
  public static final Function FORMAT =
      new NativeFunction("format(arguments)", 1) {
        @Override
        public Object call1(Object self, Object arguments) {
          List<Object> all = List.of(((Storage) arguments).toArray());
          if (all.isEmpty() || !(all.get(0) instanceof String pattern)) {
            throw new ArgumentException(
                "format needs a pattern first\nwrite format(pattern, values...)");
          }
          return format(pattern, all.subList(1, all.size()));
        }
      };

  private static final Pattern SPECIFIER =
      Pattern.compile("%(?:(\\d{1,9})\\$)?([-#+ 0,(<]*)(\\d*(?:\\.\\d+)?([tT]?[a-zA-Z%]?))");

  private Formats() {}

  private static String format(String pattern, List<Object> values) {
    StringBuilder text = new StringBuilder();
    Matcher specifier = SPECIFIER.matcher(pattern);
    int next = 0;
    int index = -1;
    while (specifier.find()) {
      String conversion = specifier.group(4);
      String flags = specifier.group(2);
      Object value = Unit.VALUE;
      if (!conversion.equals("%") && !conversion.equals("n") && !conversion.isEmpty()) {
        if (!flags.contains("<")) {
          index = specifier.group(1) == null ? next++ : Integer.parseInt(specifier.group(1)) - 1;
        }
        if (index < 0 || index >= values.size()) {
          throw new ArgumentException(
              "format has no value for "
                  + specifier.group()
                  + "\ngive one for each specifier, and write %% for a per cent sign");
        }
        value = values.get(index);
      }
      String alone = "%" + flags.replace("<", "") + specifier.group(3);
      specifier.appendReplacement(text, Matcher.quoteReplacement(one(alone, conversion, value)));
    }
    return specifier.appendTail(text).toString();
  }

  private static String one(String specifier, String conversion, Object value) {
    try {
      return String.format(Locale.ROOT, specifier, converted(conversion, value));
    } catch (IllegalFormatException e) {
      throw new ArgumentException(
          "format cannot use "
              + specifier
              + (value instanceof Unit ? "" : " for " + Descriptions.of(value))
              + "\n%s takes any value, %d an Integer and %f any number; %% is a per cent sign");
    }
  }

  private static Object converted(String conversion, Object value) {
    if (conversion.matches("[efgEG]") && Numbers.isNumber(value) && !(value instanceof Double)) {
      Rational exact = Numbers.asRational(value);
      BigDecimal numerator = new BigDecimal(exact.numerator());
      return numerator.divide(
          new BigDecimal(exact.denominator()), new MathContext(numerator.precision() + 100));
    }
    if (conversion.equalsIgnoreCase("c") && value instanceof Long code && code == code.intValue()) {
      return code.intValue();
    } else if (conversion.equalsIgnoreCase("c")
        && value instanceof String text
        && text.codePointCount(0, text.length()) == 1) {
      return text.codePointAt(0);
    }
    return value.getClass().isArray() ? Text.of(value) : value;
  }
}
