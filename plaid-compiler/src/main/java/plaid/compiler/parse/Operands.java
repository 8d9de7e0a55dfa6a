package plaid.compiler.parse;

import static plaid.compiler.parse.antlr.PlaidLexer.CAST;
import static plaid.compiler.parse.antlr.PlaidLexer.CATCH;
import static plaid.compiler.parse.antlr.PlaidLexer.ELSE;
import static plaid.compiler.parse.antlr.PlaidLexer.ELSE_IF;
import static plaid.compiler.parse.antlr.PlaidLexer.FINALLY;
import static plaid.compiler.parse.antlr.PlaidLexer.FN;
import static plaid.compiler.parse.antlr.PlaidLexer.FREEZE;
import static plaid.compiler.parse.antlr.PlaidLexer.IF;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACE;
import static plaid.compiler.parse.antlr.PlaidLexer.LITERAL;
import static plaid.compiler.parse.antlr.PlaidLexer.LPAREN;
import static plaid.compiler.parse.antlr.PlaidLexer.MATCH;
import static plaid.compiler.parse.antlr.PlaidLexer.NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.NEW;
import static plaid.compiler.parse.antlr.PlaidLexer.SYMBOL;
import static plaid.compiler.parse.antlr.PlaidLexer.THIS;
import static plaid.compiler.parse.antlr.PlaidLexer.TRY;

/** Recognises the forms that start an operand and look like something else at their first token. */
final class Operands {
  private final Tokens tokens;

  Operands(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Marks the word at an index if it is {@code if}, {@code try} or {@code freeze} as a keyword. */
  void markKeyword(int index) {
    if (isBranch(index) && tokens.isWord(branchEnd(index), "else")) {
      markConditional(index);
    } else if (tokens.isWord(index, "try") && tokens.type(index + 1) == LBRACE) {
      markTry(index);
    } else if (tokens.isWord(index, "freeze")
        && !tokens.startsLine(index + 1)
        && (tokens.isWord(index + 1) || onlyStartsOperand(index + 1))) {
      tokens.mark(index, FREEZE);
    }
  }

  private boolean isBranch(int index) {
    return tokens.isWord(index, "if")
        && tokens.type(index + 1) == LPAREN
        && tokens.type(tokens.after(index + 1)) == LBRACE;
  }

  private int branchEnd(int index) {
    return tokens.after(tokens.after(index + 1));
  }

  private void markConditional(int first) {
    int at = first;
    while (isBranch(at)) {
      tokens.mark(at, IF);
      int end = branchEnd(at);
      if (!tokens.isWord(end, "else")) {
        return;
      }
      tokens.mark(end, tokens.isWord(end + 1, "if") ? ELSE_IF : ELSE);
      at = end + 1;
    }
    if (tokens.isWord(at, "if")) {
      tokens.mark(at, IF); // A malformed branch, which the parser will explain.
    }
  }

  private void markTry(int index) {
    int next = tokens.after(index + 1);
    if (tokens.isWord(next, "catch")) {
      tokens.mark(index, TRY);
      tokens.mark(next, CATCH);
      next = tokens.type(next + 1) == LBRACE ? tokens.after(next + 1) : next;
    }
    if (tokens.isWord(next, "finally")) {
      tokens.mark(index, TRY);
      tokens.mark(next, FINALLY);
    }
  }

  /** Marks the parentheses at an index if they are a cast, and says whether they are. */
  boolean markCast(int open) {
    int next = tokens.after(open);
    if (!startsOperand(next)) {
      return false;
    }
    TypeScan scan = TypeScan.tentative(tokens, open + 1);
    if (!scan.type() || scan.end() != next - 1) {
      return false;
    }
    boolean onlyAType =
        (TypeScan.isPermission(tokens, open + 1) && tokens.pathEnd(open + 1) != next - 1)
            || TypeScan.startsArrow(tokens, open + 1)
            || tokens.isSymbol(open + 1, "?");
    if (!onlyAType && !readsAsCast(next)) {
      return false;
    }
    scan.commit();
    tokens.mark(open, CAST);
    return true;
  }

  /**
   * Decides between {@code (A) x} and {@code (a) max b}. Operands and infix names alternate, so the
   * number of words that follow tells which the first of them is. Only {@code (A) f(x)} against
   * {@code (a) max (x)} is left over, and there a capital letter means a type.
   */
  private boolean readsAsCast(int from) {
    int end = from;
    while (tokens.isWord(end) && !tokens.startsLine(end)) {
      end++;
    }
    boolean oddWords = (end - from) % 2 == 1;
    if (tokens.startsLine(from) || tokens.isWord(from, "as")) {
      return false;
    }
    if (onlyStartsOperand(end)) {
      return !oddWords;
    }
    return oddWords && (!startsOperand(end) || endsLikeAType(from - 2));
  }

  private boolean endsLikeAType(int last) {
    return Character.isUpperCase(tokens.text(last).codePointAt(0))
        || tokens.isSymbol(last, ">")
        || tokens.isWord(last, "dyn")
        || tokens.isWord(last, "dynamic");
  }

  boolean startsOperand(int index) {
    return switch (tokens.type(index)) {
      case NAME, LPAREN, LBRACE -> true;
      case SYMBOL -> Operators.isPrefix(Operators.at(tokens, index));
      default -> onlyStartsOperand(index);
    };
  }

  /** Whether a token starts an operand and could not continue one. */
  private boolean onlyStartsOperand(int index) {
    return switch (tokens.type(index)) {
      case LITERAL, THIS, NEW, FN, MATCH -> true;
      default -> false;
    };
  }
}
