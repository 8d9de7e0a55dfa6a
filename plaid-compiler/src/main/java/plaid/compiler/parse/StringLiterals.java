package plaid.compiler.parse;

import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Span;

/** The values of strings, characters and text blocks. Each is null after an error. */
final class StringLiterals {
  private static final String SIMPLE_ESCAPES = "btnfrs\"'\\";
  private static final String SIMPLE_VALUES = "\b\t\n\f\r \"'\\";
  private static final int BLOCK_QUOTES = 3;

  private StringLiterals() {}

  static @Nullable String string(Lexeme lexeme, SyntaxErrors errors) {
    String text = lexeme.getText();
    return escapesAreValid(lexeme, errors) ? unescape(text.substring(1, text.length() - 1)) : null;
  }

  static @Nullable String character(Lexeme lexeme, SyntaxErrors errors) {
    String value = string(lexeme, errors);
    if (value != null && value.codePointCount(0, value.length()) != 1) {
      errors.report(
          lexeme.span(),
          "single quotes hold exactly one character",
          "a string goes in double quotes: \"...\"");
      return null;
    }
    return value;
  }

  static @Nullable String textBlock(Lexeme lexeme, SyntaxErrors errors) {
    String text = lexeme.getText();
    String content =
        text.substring(BLOCK_QUOTES, text.length() - BLOCK_QUOTES)
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    int firstBreak = content.indexOf('\n');
    if (firstBreak < 0 || !content.substring(0, firstBreak).isBlank()) {
      errors.report(
          lexeme.span(),
          "a text block starts on the line after its \"\"\"",
          "break the line after the opening \"\"\"");
      return null;
    }
    return escapesAreValid(lexeme, errors)
        ? unescape(content.substring(firstBreak + 1).stripIndent())
        : null;
  }

  /** Checks the text as written, since stripping a text block's indentation loses the places. */
  private static boolean escapesAreValid(Lexeme lexeme, SyntaxErrors errors) {
    String text = lexeme.getText();
    boolean valid = true;
    int slash = text.indexOf('\\');
    while (slash >= 0) {
      int end = escapeEnd(text, slash);
      if (end < 0) {
        valid = false;
        end = text.offsetByCodePoints(slash, 2);
        int start = lexeme.getStartIndex();
        reportEscape(new Span(lexeme.span().file(), start + slash, start + end), errors);
      }
      slash = text.indexOf('\\', end);
    }
    return valid;
  }

  private static void reportEscape(Span escape, SyntaxErrors errors) {
    if (escape.text().endsWith("u")) {
      errors.report(
          escape, "'\\u' needs four hexadecimal digits", "for a backslash itself, write \\\\");
    } else {
      errors.report(
          escape,
          "'" + escape.text() + "' is not an escape",
          "for a backslash itself, write \\\\; the escapes are"
              + " \\n \\t \\r \\b \\f \\s \\\" \\' \\0 to \\377, and \\u with four digits");
    }
  }

  /** The end of the escape that starts at a backslash, or -1 if it is none. */
  private static int escapeEnd(String text, int slash) {
    int at = slash + 1;
    char first = text.charAt(at);
    if (SIMPLE_ESCAPES.indexOf(first) >= 0 || first == '\n' || first == '\r') {
      return at + 1;
    }
    if (first == 'u') {
      while (text.startsWith("u", at)) {
        at++;
      }
      return digitsEnd(text, at, 16, 4) == at + 4 ? at + 4 : -1;
    }
    int end = digitsEnd(text, at, 8, first <= '3' ? 3 : 2);
    return end > at ? end : -1;
  }

  private static int digitsEnd(String text, int from, int radix, int most) {
    int end = from;
    while (end < Math.min(from + most, text.length())
        && text.charAt(end) <= 'f'
        && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    return end;
  }

  private static String unescape(String text) {
    StringBuilder value = new StringBuilder(text.length());
    int copied = 0;
    for (int slash = text.indexOf('\\'); slash >= 0; slash = text.indexOf('\\', copied)) {
      value.append(text, copied, slash);
      copied = escapeEnd(text, slash);
      char first = text.charAt(slash + 1);
      int simple = SIMPLE_ESCAPES.indexOf(first);
      if (simple >= 0) {
        value.append(SIMPLE_VALUES.charAt(simple));
      } else if (first == 'u') {
        value.append((char) Integer.parseInt(text, copied - 4, copied, 16));
      } else if (first != '\n') {
        value.append((char) Integer.parseInt(text, slash + 1, copied, 8));
      }
    }
    return value.append(text, copied, text.length()).toString();
  }
}
