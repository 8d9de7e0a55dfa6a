package plaid.compiler.parse;

import static plaid.compiler.parse.antlr.PlaidLexer.LBRACE;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACKET;
import static plaid.compiler.parse.antlr.PlaidLexer.LPAREN;
import static plaid.compiler.parse.antlr.PlaidLexer.RBRACE;
import static plaid.compiler.parse.antlr.PlaidLexer.RBRACKET;
import static plaid.compiler.parse.antlr.PlaidLexer.RPAREN;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Pairs each opening bracket with its closing one. */
final class Brackets {
  private Brackets() {}

  /** Sets the depth and partner of each token. False if the brackets do not balance. */
  static boolean pair(List<Lexeme> lexemes) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < lexemes.size(); i++) {
      Lexeme lexeme = lexemes.get(i);
      lexeme.depth = open.size();
      switch (lexeme.getType()) {
        case LPAREN, LBRACKET, LBRACE -> {
          open.push(i);
          Limit.NESTING.check(open.size(), lexeme.span());
        }
        case RPAREN, RBRACKET, RBRACE -> {
          if (open.isEmpty() || !closes(lexeme, lexemes.get(open.peek()))) {
            return false;
          }
          lexeme.depth--;
          lexeme.partner = open.pop();
          lexemes.get(lexeme.partner).partner = i;
        }
        default -> {}
      }
    }
    return open.isEmpty();
  }

  static boolean closes(Lexeme closer, Lexeme opener) {
    return switch (opener.getType()) {
      case LPAREN -> closer.getType() == RPAREN;
      case LBRACKET -> closer.getType() == RBRACKET;
      default -> closer.getType() == RBRACE;
    };
  }
}
