package plaid.compiler.syntax;

import java.util.List;
import java.util.stream.Collectors;
import plaid.compiler.source.Span;

/** An identifier or an operator, where it was written. */
public record Name(String text, Span span) {
  /** Joins the parts of a qualified name. */
  public static String join(List<Name> names) {
    return names.stream().map(Name::text).collect(Collectors.joining("."));
  }

  /** Whether a text is one or more words joined by dots, as the name of a package is. */
  public static boolean isQualifiedName(String text) {
    for (String part : text.split("\\.", -1)) {
      if (part.isEmpty()) {
        return false;
      }
      for (int i = 0; i < part.length(); i = part.offsetByCodePoints(i, 1)) {
        if (!Character.isJavaIdentifierPart(part.codePointAt(i))) {
          return false;
        }
      }
    }
    return true;
  }
}
