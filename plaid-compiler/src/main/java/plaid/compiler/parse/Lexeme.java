package plaid.compiler.parse;

import org.antlr.v4.runtime.CommonToken;
import org.jspecify.annotations.Nullable;
import plaid.compiler.parse.antlr.PlaidLexer;
import plaid.compiler.source.SourceFile;
import plaid.compiler.source.Span;

/** A token, with what the passes before the parser learn about it. Its type changes as they do. */
final class Lexeme extends CommonToken {
  private static final long serialVersionUID = 1L;

  private final transient SourceFile file;

  /** Whether it is the first token on its line. */
  boolean startsLine;

  /** The indentation of its line. */
  int indent;

  /** The number of brackets around it. A bracket is not around itself. */
  int depth;

  /** For a bracket, the index of the other one in {@link Tokens}. */
  int partner;

  /** Whether a {@code ;} is implied before it. */
  boolean followsStatement;

  /** The value of a literal; null if the literal is malformed. */
  transient @Nullable Object value;

  Lexeme(int type, SourceFile file, int start, int end) {
    super(type, file.text().substring(start, end));
    this.file = file;
    this.start = start;
    this.stop = end - 1;
    this.line = file.line(start);
  }

  /** A token that was not written, placed at the end of this one. */
  Lexeme implying(int impliedType) {
    Lexeme implied = new Lexeme(impliedType, file, end(), end());
    implied.indent = indent;
    return implied;
  }

  boolean isImplied() {
    return end() == start && type != EOF;
  }

  /** Whether an error has been reported for this token already. */
  boolean isFaulty() {
    return type == PlaidLexer.ERROR || type == PlaidLexer.TRUNCATED;
  }

  boolean isReservedWord() {
    return PlaidLexer.CASE <= type && type <= PlaidLexer.WITH;
  }

  boolean is(String spelling) {
    return text.equals(spelling);
  }

  int end() {
    return stop + 1;
  }

  void extendThrough(Lexeme last) {
    stop = last.stop;
    text = span().text();
  }

  Span span() {
    return new Span(file, start, end());
  }

  /** The empty span just after this token. */
  Span after() {
    return new Span(file, end(), end());
  }
}
