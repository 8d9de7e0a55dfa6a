package plaid.compiler.parse;

import static plaid.compiler.parse.antlr.PlaidLexer.SEMI;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_block;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_cases;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_compilationUnit;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_importClause;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_matchCase;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_member;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_members;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_packageClause;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_statement;
import static plaid.compiler.parse.antlr.PlaidParser._ATN;

import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;

/**
 * The place where the parser could not go on.
 *
 * @param rule the innermost rule that was being read
 * @param expected the one token type that would have fitted, or {@link #CHOICE}
 * @param index where the token that did not fit is in the stream
 */
record Failure(ParserRuleContext rule, int expected, TokenStream stream, int index) {
  /** Stands for the expected token where there were several. */
  static final int CHOICE = Token.INVALID_TYPE;

  /** The token that did not fit, as the user wrote it: an implied {@code ;} is looked through. */
  Lexeme found() {
    int at = index;
    while (token(at).isImplied() && token(at).getType() == SEMI) {
      at++;
    }
    return token(at);
  }

  /** The token before the one that did not fit; at the start of the file, that one itself. */
  Lexeme previous() {
    return token(index - 1);
  }

  Lexeme token(int at) {
    return (Lexeme) stream.get(Math.max(0, Math.min(at, stream.size() - 1)));
  }

  /** The innermost statement, member, clause or case around the failure, or the list of them. */
  ParserRuleContext item() {
    ParserRuleContext node = rule;
    while (!isItem(node) && !isList(node)) {
      node = node.getParent();
    }
    return node;
  }

  /** The innermost list of items around the failure. */
  ParserRuleContext list() {
    ParserRuleContext item = item();
    return isItem(item) ? item.getParent() : item;
  }

  static boolean isItem(ParserRuleContext node) {
    return switch (node.getRuleIndex()) {
      case RULE_statement, RULE_member, RULE_matchCase, RULE_packageClause, RULE_importClause ->
          true;
      default -> false;
    };
  }

  /** Whether a node is a list of items whose opening brace, if it has one, has been read. */
  static boolean isList(ParserRuleContext node) {
    return switch (node.getRuleIndex()) {
      case RULE_block, RULE_members, RULE_cases -> node.getChildCount() > 0;
      case RULE_compilationUnit -> true;
      default -> false;
    };
  }

  boolean foundStarts(int ruleIndex) {
    return _ATN.nextTokens(_ATN.ruleToStartState[ruleIndex]).contains(found().getType());
  }

  /** Whether the token is a reserved word that stands as a name would. */
  boolean foundReservedName() {
    return found().isReservedWord() && endsName(token(found().getTokenIndex() + 1));
  }

  private static boolean endsName(Lexeme next) {
    return next.isImplied() || Set.of("=", ";", ",", ")", ".", "(").contains(next.getText());
  }
}
