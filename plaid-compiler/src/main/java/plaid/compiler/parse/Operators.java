package plaid.compiler.parse;

import static plaid.compiler.parse.antlr.PlaidLexer.ASSIGN;
import static plaid.compiler.parse.antlr.PlaidLexer.CHANGE;
import static plaid.compiler.parse.antlr.PlaidLexer.COMPOUND_ASSIGN;
import static plaid.compiler.parse.antlr.PlaidLexer.FAT_ARROW;
import static plaid.compiler.parse.antlr.PlaidLexer.OPERATOR;
import static plaid.compiler.parse.antlr.PlaidLexer.REPLACE;
import static plaid.compiler.parse.antlr.PlaidLexer.SYMBOL;

import java.util.Set;

/** How runs of operator characters are split, and how tightly the operators bind. */
final class Operators {
  /** The precedence of names, and of every operator that is not Java's. */
  static final int LOWEST = 0;

  private static final Set<String> PREFIXES = Set.of("-", "+", "!", "~");
  private static final Set<String> COMPOUND_ASSIGNMENTS = Set.of("+=", "-=", "*=", "/=", "%=");
  private static final Set<String> NEVER_SPLIT = Set.of("<-", "<<-", "++", "--");

  private Operators() {}

  static int precedence(String operator) {
    return switch (operator) {
      case "*", "/", "%" -> 10;
      case "+", "-" -> 9;
      case "<<", ">>", ">>>" -> 8;
      case "<", ">", "<=", ">=" -> 7;
      case "==", "!=" -> 6;
      case "&" -> 5;
      case "^" -> 4;
      case "|" -> 3;
      case "&&" -> 2;
      case "||" -> 1;
      default -> LOWEST;
    };
  }

  /** The end of the operator at an index: the end of its run, less a trailing prefix operator. */
  static int end(Tokens tokens, int from) {
    int end = tokens.runEnd(from);
    if (end - from < 2
        || !PREFIXES.contains(tokens.text(end - 1))
        || NEVER_SPLIT.contains(tokens.text(from, end))) {
      return end;
    }
    String head = tokens.text(from, end - 1);
    boolean splits =
        precedence(head) > LOWEST
            || PREFIXES.contains(head)
            || COMPOUND_ASSIGNMENTS.contains(head)
            || head.equals("=")
            || head.equals("=>");
    return splits ? end - 1 : end;
  }

  /** The operator at an index, or an empty string if there is none. */
  static String at(Tokens tokens, int index) {
    return tokens.type(index) == SYMBOL ? tokens.text(index, end(tokens, index)) : "";
  }

  static boolean isPrefix(String operator) {
    return PREFIXES.contains(operator);
  }

  /** Whether the language gives a run a meaning of its own, so that no method can be so named. */
  static boolean isReserved(String operator) {
    int type = tokenType(operator);
    return type != OPERATOR && type != COMPOUND_ASSIGN;
  }

  /** The type of an operator that stands between operands. */
  static int tokenType(String operator) {
    return switch (operator) {
      case "=" -> ASSIGN;
      case "=>" -> FAT_ARROW;
      case "<-" -> CHANGE;
      case "<<-" -> REPLACE;
      default -> COMPOUND_ASSIGNMENTS.contains(operator) ? COMPOUND_ASSIGN : OPERATOR;
    };
  }
}
