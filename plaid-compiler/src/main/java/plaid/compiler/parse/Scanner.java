package plaid.compiler.parse;

import static org.antlr.v4.runtime.Token.EOF;
import static plaid.compiler.parse.antlr.PlaidLexer.CHARACTER;
import static plaid.compiler.parse.antlr.PlaidLexer.CURLY_STRING;
import static plaid.compiler.parse.antlr.PlaidLexer.DOT;
import static plaid.compiler.parse.antlr.PlaidLexer.ERROR;
import static plaid.compiler.parse.antlr.PlaidLexer.LITERAL;
import static plaid.compiler.parse.antlr.PlaidLexer.NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.NUMBER;
import static plaid.compiler.parse.antlr.PlaidLexer.SHEBANG;
import static plaid.compiler.parse.antlr.PlaidLexer.STRAY;
import static plaid.compiler.parse.antlr.PlaidLexer.STRING;
import static plaid.compiler.parse.antlr.PlaidLexer.TEXT_BLOCK;
import static plaid.compiler.parse.antlr.PlaidLexer.TRUNCATED;
import static plaid.compiler.parse.antlr.PlaidLexer.UNCLOSED_COMMENT;
import static plaid.compiler.parse.antlr.PlaidLexer.UNCLOSED_STRING;
import static plaid.compiler.parse.antlr.PlaidLexer.UNCLOSED_TEXT_BLOCK;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.antlr.v4.runtime.CodePointBuffer;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import plaid.compiler.parse.antlr.PlaidLexer;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.SourceFile;

/** Runs the lexer, decodes literals, and explains text that is no token. */
final class Scanner {
  private static final int TAB_WIDTH = 4;

  private final SourceFile source;
  private final SyntaxErrors errors;
  private final List<Lexeme> lexemes = new ArrayList<>();

  private Scanner(SourceFile source, SyntaxErrors errors) {
    this.source = source;
    this.errors = errors;
  }

  /** The tokens of a file, ending with {@code EOF}. */
  static List<Lexeme> scan(SourceFile source, SyntaxErrors errors) {
    return new Scanner(source, errors).scan();
  }

  private List<Lexeme> scan() {
    CharBuffer units = CharBuffer.wrap(source.text().toCharArray());
    PlaidLexer lexer =
        new PlaidLexer(CodePointCharStream.fromBuffer(CodePointBuffer.withChars(units)));
    lexer.removeErrorListeners();
    for (Token token = lexer.nextToken(); token.getType() != EOF; token = lexer.nextToken()) {
      Lexeme lexeme =
          new Lexeme(token.getType(), source, token.getStartIndex(), token.getStopIndex() + 1);
      if (!isBlank(lexeme)) {
        refine(lexeme);
        add(lexeme);
      }
    }
    add(new Lexeme(EOF, source, source.text().length(), source.text().length()));
    return lexemes;
  }

  private void add(Lexeme lexeme) {
    Lexeme previous = lexemes.isEmpty() ? null : lexemes.get(lexemes.size() - 1);
    if (previous != null && source.line(previous.end()) == lexeme.getLine()) {
      lexeme.indent = previous.indent;
    } else {
      lexeme.startsLine = true;
      lexeme.indent = widthBefore(lexeme.getStartIndex());
    }
    lexemes.add(lexeme);
  }

  private int widthBefore(int offset) {
    int width = 0;
    for (int i = offset - 1; i >= 0 && "\r\n".indexOf(source.text().charAt(i)) < 0; i--) {
      width += source.text().charAt(i) == '\t' ? TAB_WIDTH : 1;
    }
    return width;
  }

  /** Whether a token counts as white space. Some that do are errors all the same. */
  private boolean isBlank(Lexeme lexeme) {
    if (lexeme.getType() == SHEBANG) {
      return lexeme.getStartIndex() == 0;
    }
    if (lexeme.getType() != STRAY) {
      return false;
    }
    int character = lexeme.getText().codePointAt(0);
    if (!Character.isSpaceChar(character) && Character.getType(character) != Character.FORMAT) {
      return false;
    }
    String hint = Character.isSpaceChar(character) ? "type a plain space instead" : "delete it";
    errors.reportUnlessMuted(Diagnostic.error(lexeme.span(), unexpected(lexeme)).withHint(hint));
    errors.mute(lexeme, lexeme);
    return true;
  }

  private void refine(Lexeme lexeme) {
    switch (lexeme.getType()) {
      case NUMBER -> literal(lexeme, NumberLiterals.decode(lexeme, errors));
      case STRING -> literal(lexeme, StringLiterals.string(lexeme, errors));
      case CHARACTER -> literal(lexeme, StringLiterals.character(lexeme, errors));
      case TEXT_BLOCK -> literal(lexeme, StringLiterals.textBlock(lexeme, errors));
      case UNCLOSED_STRING ->
          fault(
              lexeme,
              ERROR,
              "this string is never closed",
              lexeme.getText().contains("\u201D")
                  ? "a curly quote does not close it; type a straight \" instead"
                  : "end it with \" on this line; text of several lines goes between \"\"\"");
      case UNCLOSED_TEXT_BLOCK ->
          fault(lexeme, TRUNCATED, "this text block is never closed", "end it with \"\"\"");
      case UNCLOSED_COMMENT ->
          fault(lexeme, TRUNCATED, "this comment is never closed", "end it with */");
      case CURLY_STRING ->
          fault(
              lexeme, ERROR, "curly quotes do not make a string", "type straight quotes: \"...\"");
      case SHEBANG -> fault(lexeme, ERROR, "#! can only start a file", "a comment starts with //");
      case STRAY -> stray(lexeme);
      default -> {
        Limit.NAME.check(lexeme.end() - lexeme.getStartIndex(), lexeme.span());
        if (lexeme.isReservedWord() && followsDot()) {
          lexeme.setType(NAME);
        }
      }
    }
  }

  private boolean followsDot() {
    return !lexemes.isEmpty() && lexemes.get(lexemes.size() - 1).getType() == DOT;
  }

  private static void literal(Lexeme lexeme, @Nullable Object value) {
    lexeme.setType(LITERAL);
    lexeme.value = value;
  }

  private void stray(Lexeme lexeme) {
    switch (lexeme.getText()) {
      case "'" -> fault(lexeme, ERROR, "this quote is never closed", "write 'c' or \"text\"");
      case "#" -> fault(lexeme, ERROR, unexpected(lexeme), "a comment starts with //");
      case "\u2013", "\u2014", "\u2212" ->
          fault(lexeme, ERROR, unexpected(lexeme), "type a plain - instead");
      default ->
          fault(lexeme, ERROR, unexpected(lexeme), "it can stand only in a string or a comment");
    }
  }

  private void fault(Lexeme lexeme, int type, String message, String hint) {
    errors.reportUnlessMuted(Diagnostic.error(lexeme.span(), message).withHint(hint));
    errors.mute(lexeme, lexeme);
    lexeme.setType(type);
  }

  private static String unexpected(Lexeme lexeme) {
    int character = lexeme.getText().codePointAt(0);
    if (' ' < character && character <= '~') {
      return "unexpected character '" + lexeme.getText() + "'";
    }
    String name = Objects.requireNonNullElse(Character.getName(character), "unassigned");
    return String.format(
        "unexpected character U+%04X (%s)", character, name.toLowerCase(Locale.ROOT));
  }
}
