package plaid.compiler.parse;

import static plaid.compiler.parse.antlr.PlaidLexer.AT;
import static plaid.compiler.parse.antlr.PlaidLexer.DOT;
import static plaid.compiler.parse.antlr.PlaidLexer.ERROR;
import static plaid.compiler.parse.antlr.PlaidLexer.IMPORT;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACE;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACKET;
import static plaid.compiler.parse.antlr.PlaidLexer.LPAREN;
import static plaid.compiler.parse.antlr.PlaidLexer.METHOD;
import static plaid.compiler.parse.antlr.PlaidLexer.NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.PACKAGE;
import static plaid.compiler.parse.antlr.PlaidLexer.RBRACE;
import static plaid.compiler.parse.antlr.PlaidLexer.RBRACKET;
import static plaid.compiler.parse.antlr.PlaidLexer.RPAREN;
import static plaid.compiler.parse.antlr.PlaidLexer.SEMI;
import static plaid.compiler.parse.antlr.PlaidLexer.STATE;
import static plaid.compiler.parse.antlr.PlaidLexer.SYMBOL;
import static plaid.compiler.parse.antlr.PlaidLexer.TRUNCATED;
import static plaid.compiler.parse.antlr.PlaidLexer.VAL;
import static plaid.compiler.parse.antlr.PlaidLexer.VAR;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import plaid.compiler.source.SourceFile;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.CompilationUnit;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;

/** Cuts what is typed at the REPL into imports, declarations and statements, by their brackets. */
public final class Entries {
  /** Entries are compiled in packages whose names start so. To the user they are all one. */
  public static final String PACKAGE_PREFIX = "repl$.n";

  private static final Set<String> CONTINUING_WORDS = Set.of("with", "else", "catch", "finally");
  private static final Set<String> NEEDS_MORE =
      Set.of(
          "with", "else", "catch", "finally", "new", "case", "of", "state", "method", "val", "var",
          "import", "fn", ".", "@", ",");

  private Entries() {}

  /** What an entry is. */
  public enum Kind {
    PACKAGE,
    IMPORT,
    /** A method or a state. */
    DEFINITION,
    VAL,
    VAR,
    STATEMENT
  }

  /**
   * One of them, without its semicolon.
   *
   * @param name what it declares or imports; empty if nothing, or if that cannot be told
   * @param words the names in it, except those after a dot
   */
  public record Entry(Kind kind, String name, Span span, Set<String> words) {}

  /**
   * Whether more must be typed: a bracket, a comment or a text block is open, or an operand is due.
   */
  public static boolean isIncomplete(String text) {
    List<Lexeme> tokens = tokens(new SourceFile(Path.of(""), text));
    int depth = 0;
    for (Lexeme token : tokens) {
      depth += depthChange(token);
      if (depth < 0 || token.getType() == ERROR) {
        return false;
      }
    }
    if (tokens.isEmpty()) {
      return false;
    }
    Lexeme last = tokens.get(tokens.size() - 1);
    String written = text.substring(0, last.end());
    boolean needsOperand =
        last.getType() == SYMBOL
            && !written.endsWith("++")
            && !written.endsWith("--")
            && !written.endsWith(".*");
    return depth > 0
        || last.getType() == TRUNCATED
        || needsOperand
        || (NEEDS_MORE.contains(last.getText()) && !written.endsWith("." + last.getText()));
  }

  /** Whether a line can only go on from the one before it. */
  public static boolean continues(String line) {
    List<Lexeme> tokens = tokens(new SourceFile(Path.of(""), line));
    return !tokens.isEmpty()
        && continues(tokens.get(0))
        && !tokens.get(0).is("-")
        && !tokens.get(0).is("!")
        && !tokens.get(0).is("~");
  }

  private static boolean continues(Lexeme token) {
    return CONTINUING_WORDS.contains(token.getText())
        || List.of(LBRACE, DOT, AT, SYMBOL).contains(token.getType());
  }

  public static List<Entry> split(SourceFile source) {
    List<Lexeme> tokens = tokens(source);
    List<Entry> entries = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Lexeme token = tokens.get(i);
      depth += depthChange(token);
      boolean isSemicolon = depth == 0 && token.getType() == SEMI;
      if (isSemicolon
          || i == tokens.size() - 1
          || (depth == 0
              && token.getType() == RBRACE
              && endsBefore(tokens.get(i + 1), tokens.subList(start, i)))) {
        List<Lexeme> own = tokens.subList(start, isSemicolon ? i : i + 1);
        if (!own.isEmpty()) {
          entries.add(entry(own));
        }
        start = i + 1;
      }
    }
    return entries;
  }

  private static boolean endsBefore(Lexeme next, List<Lexeme> soFar) {
    return !continues(next)
        && next.getType() != SEMI
        && (next.startsLine || (!soFar.isEmpty() && kindOf(soFar) == Kind.DEFINITION));
  }

  private static Entry entry(List<Lexeme> tokens) {
    Set<String> words = new HashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).getType() == NAME && (i == 0 || tokens.get(i - 1).getType() != DOT)) {
        words.add(tokens.get(i).getText());
      }
    }
    Lexeme last = tokens.get(tokens.size() - 1);
    Span span = tokens.get(0).span().to(last.span());
    Kind kind = tokens.get(0).is("take") && declaresValue(span) ? Kind.VAL : kindOf(tokens);
    String name =
        switch (kind) {
          case PACKAGE, STATEMENT -> "";
          case IMPORT -> last.getType() == NAME ? last.getText() : "";
          default -> declaration(span).map(declared -> declared.name().text()).orElse("");
        };
    return new Entry(kind, name, span, words);
  }

  /** {@code take} is a name too, and only the parser can tell which is meant. */
  private static boolean declaresValue(Span entry) {
    return declaration(entry).orElse(null) instanceof Declaration.Field field
        && field.specifier() == Declaration.Specifier.VAL
        && field.initializer() != null
        && !(field.initializer() instanceof Expr.Erroneous);
  }

  private static Optional<Declaration> declaration(Span entry) {
    CompilationUnit unit =
        Parser.parse(new SourceFile(Path.of(""), entry.text() + ";"), problem -> {});
    return unit.declarations().stream().findFirst();
  }

  /** Modifiers and annotations may come first. */
  private static Kind kindOf(List<Lexeme> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      Lexeme token = tokens.get(i);
      boolean beforeName = i + 1 < tokens.size() && tokens.get(i + 1).getType() == NAME;
      if (token.getType() == STATE
          || token.getType() == METHOD
          || (token.is("stateval") && beforeName)) {
        return Kind.DEFINITION;
      } else if (token.getType() == VAL || token.getType() == VAR) {
        return token.getType() == VAL ? Kind.VAL : Kind.VAR;
      } else if (token.getType() == IMPORT || token.getType() == PACKAGE) {
        return token.getType() == IMPORT ? Kind.IMPORT : Kind.PACKAGE;
      } else if (token.getType() != NAME && token.getType() != AT) {
        break;
      }
    }
    return Kind.STATEMENT;
  }

  private static int depthChange(Lexeme token) {
    return switch (token.getType()) {
      case LPAREN, LBRACE, LBRACKET -> 1;
      case RPAREN, RBRACE, RBRACKET -> -1;
      default -> 0;
    };
  }

  /** Faults are left for the parser to report. */
  private static List<Lexeme> tokens(SourceFile source) {
    try {
      return Scanner.scan(source, new SyntaxErrors()).stream()
          .filter(token -> token.getType() != Token.EOF)
          .toList();
    } catch (Limit.ExceededException e) {
      return List.of(new Lexeme(ERROR, source, 0, source.text().length()));
    }
  }
}
