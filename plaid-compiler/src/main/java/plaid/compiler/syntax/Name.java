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
}
