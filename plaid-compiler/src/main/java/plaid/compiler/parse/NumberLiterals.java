package plaid.compiler.parse;

import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values of numeric literals, which are Java's but for integers having no bound. */
final class NumberLiterals {
  /** Any decimal numeral this short fits a long. */
  private static final int LONG_DIGITS = 18;

  private NumberLiterals() {}

  /** A Long, a BigInteger or a Double; null after an error. */
  static @Nullable Object decode(Lexeme lexeme, SyntaxErrors errors) {
    String text = lexeme.getText();
    if (isSmallDecimal(text)) {
      return Long.valueOf(text);
    }
    String plain = text.replace("_", "");
    if (Forms.INTEGER.matcher(text).matches()) {
      return integer(plain.toLowerCase(Locale.ROOT).replace("l", ""));
    }
    if (Forms.FLOAT.matcher(text).matches() && !Forms.DIGITS_ONLY.matcher(text).matches()) {
      return floating(plain, lexeme, errors);
    }
    errors.report(lexeme.span(), "'" + text + "' is not a number", hint(text));
    return null;
  }

  private static boolean isSmallDecimal(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.length() == 1 || (text.length() <= LONG_DIGITS && text.charAt(0) != '0');
  }

  private static Object integer(String digits) {
    BigInteger value;
    if (digits.startsWith("0x")) {
      value = new BigInteger(digits.substring(2), 16);
    } else if (digits.startsWith("0b")) {
      value = new BigInteger(digits.substring(2), 2);
    } else {
      value = new BigInteger(digits, digits.startsWith("0") ? 8 : 10);
    }
    return value.bitLength() < Long.SIZE ? Long.valueOf(value.longValue()) : value;
  }

  private static @Nullable Double floating(String digits, Lexeme lexeme, SyntaxErrors errors) {
    double value = Double.parseDouble(digits);
    if (Double.isInfinite(value) || (value == 0 && !Forms.ZERO.matcher(digits).matches())) {
      errors.report(
          lexeme.span(),
          "'" + lexeme.getText() + "' is too " + (value == 0 ? "small" : "large") + " for Float64",
          "a Float64 lies between 4.9e-324 and about 1.8e308 in size");
      return null;
    }
    return value;
  }

  private static String hint(String text) {
    if (text.matches("0[0-9]+")) {
      return "a leading 0 means octal, whose digits are 0 to 7; leave the 0 out";
    }
    if (text.matches(".*(_[^0-9a-zA-Z]|[.xXbB]_).*|.*_")) {
      return "'_' can stand only between digits";
    }
    return "numbers look like 42, 0x2A, 0b101, 1.5 and 1e3, and a name cannot start with a digit";
  }

  /** Held apart, so that a file with only small integers compiles no pattern. */
  private static final class Forms {
    private static final String DECIMAL = digits("0-9");
    private static final String HEX = digits("0-9a-f");

    static final Pattern INTEGER =
        form("((?!0)%s|0x%s|(?=0)%s|0b%s)l?", DECIMAL, HEX, digits("0-7"), digits("01"));
    static final Pattern FLOAT =
        form(
            "((%1$s|%1$s?\\.%1$s)(e[+-]?%1$s)?|0x(%2$s\\.?|%2$s?\\.%2$s)p[+-]?%1$s)[fd]?",
            DECIMAL, HEX);
    static final Pattern DIGITS_ONLY = Pattern.compile("[0-9_]+");
    static final Pattern ZERO = Pattern.compile("(?i)[0.]+([efd].*)?|0x[0.]+p.*");

    private static String digits(String range) {
      return "(?:[" + range + "][" + range + "_]*+(?<!_))";
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on our class path.
    private static Pattern form(String template, Object... parts) {
      return Pattern.compile(String.format(template, parts), Pattern.CASE_INSENSITIVE);
    }
  }
}
