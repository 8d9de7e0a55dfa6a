package plaid.compiler.parse;

import static org.antlr.v4.runtime.Token.EOF;
import static plaid.compiler.parse.antlr.PlaidLexer.ACCESS;
import static plaid.compiler.parse.antlr.PlaidLexer.ALIAS;
import static plaid.compiler.parse.antlr.PlaidLexer.ANNOTATION;
import static plaid.compiler.parse.antlr.PlaidLexer.CASE;
import static plaid.compiler.parse.antlr.PlaidLexer.DEFAULT;
import static plaid.compiler.parse.antlr.PlaidLexer.IMPORT;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACE;
import static plaid.compiler.parse.antlr.PlaidLexer.LPAREN;
import static plaid.compiler.parse.antlr.PlaidLexer.MEMBERS;
import static plaid.compiler.parse.antlr.PlaidLexer.METHOD;
import static plaid.compiler.parse.antlr.PlaidLexer.MODIFIER;
import static plaid.compiler.parse.antlr.PlaidLexer.NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.REMOVE;
import static plaid.compiler.parse.antlr.PlaidLexer.RENAME;
import static plaid.compiler.parse.antlr.PlaidLexer.SEMI;
import static plaid.compiler.parse.antlr.PlaidLexer.STATE;
import static plaid.compiler.parse.antlr.PlaidLexer.STATEVAL;
import static plaid.compiler.parse.antlr.PlaidLexer.TAKE;
import static plaid.compiler.parse.antlr.PlaidLexer.THIS;
import static plaid.compiler.parse.antlr.PlaidLexer.TYPEDEF;
import static plaid.compiler.parse.antlr.PlaidLexer.VAL;
import static plaid.compiler.parse.antlr.PlaidLexer.VAR;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_statement;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.ANTLRErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import plaid.compiler.parse.antlr.PlaidParser;
import plaid.compiler.parse.antlr.PlaidParser.ArgumentsContext;
import plaid.compiler.parse.antlr.PlaidParser.CasesContext;
import plaid.compiler.parse.antlr.PlaidParser.MatchCaseContext;
import plaid.compiler.parse.antlr.PlaidParser.MemberContext;
import plaid.compiler.parse.antlr.PlaidParser.ParametersContext;
import plaid.compiler.parse.antlr.PlaidParser.StateDeclarationContext;
import plaid.compiler.parse.antlr.PlaidParser.StatementContext;
import plaid.compiler.source.Diagnostic;

/**
 * What the parser does when a token does not fit.
 *
 * <p>A forgotten {@code ;} is reported and supplied. Any other failure unwinds to the nearest
 * parentheses, statement, member or case, and skips the rest of it. Brackets are balanced by now,
 * so that end is known, and what follows is parsed as if nothing had happened. The builders see the
 * exception in each rule that was unwound, and an error node in a list that may have lost an item.
 */
final class Recovery implements ANTLRErrorStrategy {
  private final PlaidParser parser;
  private final CommonTokenStream input;
  private final SyntaxErrors errors;

  /** Items and lists whose one fault accounts for anything else that fails directly in them. */
  private final Set<ParserRuleContext> explained =
      Collections.newSetFromMap(new IdentityHashMap<>());

  private boolean unwinding;

  /** The index of the token before which a forgotten {@code ;} was last supplied. */
  private int afterForgotten = -1;

  Recovery(PlaidParser parser, SyntaxErrors errors) {
    this.parser = parser;
    this.input = (CommonTokenStream) parser.getTokenStream();
    this.errors = errors;
    input.fill();
  }

  /** Before each item of a list, passes over whatever cannot start one. */
  @Override
  public void sync(org.antlr.v4.runtime.Parser recognizer) {
    ParserRuleContext list = parser.getContext();
    if (!Failure.isList(list)) {
      return;
    }
    while (!expected().contains(input.LA(1))) {
      Lexeme first = current();
      report(failure(Failure.CHOICE));
      skipItem(first, list instanceof CasesContext);
      list.addErrorNode(parser.createErrorNode(list, first));
    }
  }

  @Override
  public Token recoverInline(org.antlr.v4.runtime.Parser recognizer) {
    IntervalSet expected = expected();
    Failure failure = failure(expected.size() == 1 ? expected.getMinElement() : Failure.CHOICE);
    if (failure.expected() == SEMI && startsNextItem(failure)) {
      if (!(failure.rule() instanceof StateDeclarationContext)) {
        report(failure, Expectations.forgottenSemicolon(failure));
        afterForgotten = failure.index();
      }
      return failure.previous().implying(SEMI);
    }
    report(failure);
    unwinding = true;
    throw new InputMismatchException(parser);
  }

  private static boolean startsNextItem(Failure failure) {
    Lexeme found = failure.found();
    if (!found.startsLine) {
      boolean afterLocalState =
          failure.rule() instanceof StateDeclarationContext
              && failure.item() instanceof StatementContext
              && failure.previous().is("}")
              && failure.foundStarts(RULE_statement);
      return afterLocalState || (startsDeclaration(found) && !failure.foundReservedName());
    }
    return !Habits.isDanglingKeyword(found)
        && (failure.foundStarts(RULE_statement) || startsDeclaration(found));
  }

  private static boolean startsDeclaration(Lexeme lexeme) {
    return switch (lexeme.getType()) {
      case VAL, VAR, TAKE, METHOD, STATE, STATEVAL, TYPEDEF, MODIFIER, ANNOTATION, IMPORT -> true;
      case REMOVE, RENAME, ALIAS, ACCESS -> true;
      default -> false;
    };
  }

  @Override
  public void reportError(org.antlr.v4.runtime.Parser recognizer, RecognitionException e) {
    if (!unwinding) {
      report(failure(Failure.CHOICE));
      unwinding = true;
    }
  }

  @Override
  public void recover(org.antlr.v4.runtime.Parser recognizer, RecognitionException e) {
    ParserRuleContext rule = parser.getContext();
    Lexeme first = (Lexeme) rule.start;
    if (Failure.isItem(rule)) {
      unwinding = false;
      if (skipItem(first, rule instanceof MatchCaseContext)) {
        rule.getParent().addErrorNode(parser.createErrorNode(rule.getParent(), first));
      }
    } else if ((rule instanceof ArgumentsContext || rule instanceof ParametersContext)
        && first.getType() == LPAREN) {
      unwinding = false;
      while (current().depth > first.depth) {
        input.consume();
      }
      input.consume();
    } else {
      throw e;
    }
  }

  /** Skips to the next item of the list, and says whether it passed over a declaration. */
  private boolean skipItem(Lexeme first, boolean isCase) {
    boolean lostDeclaration = false;
    while (input.LA(1) != EOF && current().depth >= first.depth) {
      Lexeme next = current();
      boolean inList = next.depth == first.depth;
      if (inList && input.index() > first.getTokenIndex() && resumesAt(next, first, isCase)) {
        break;
      }
      if (inList && checkBody(next)) {
        continue;
      }
      input.consume();
      lostDeclaration |= inList && startsDeclaration(next);
      if (inList && !isCase && next.getType() == SEMI) {
        break;
      }
    }
    return lostDeclaration;
  }

  private static boolean resumesAt(Lexeme next, Lexeme first, boolean isCase) {
    if (isCase) {
      return next.getType() == CASE || next.getType() == DEFAULT;
    }
    boolean startsStatement =
        (next.getType() == NAME && !Habits.isDanglingKeyword(next)) || next.getType() == THIS;
    return next.startsLine
        && (startsDeclaration(next) || (startsStatement && next.indent <= first.indent));
  }

  /** Parses the body of a method or state with a broken head, for the errors of its own. */
  private boolean checkBody(Lexeme next) {
    if (!(parser.getContext() instanceof MemberContext member)) {
      return false;
    }
    if (next.getType() == LBRACE && member.methodDeclaration() != null) {
      parser.block();
      return true;
    }
    if (next.getType() == MEMBERS && member.stateDeclaration() != null) {
      parser.members();
      return true;
    }
    return false;
  }

  private void report(Failure failure) {
    report(failure, Expectations.explain(failure));
  }

  private void report(Failure failure, Diagnostic plain) {
    ParserRuleContext item = failure.item();
    if (failure.found().isFaulty() || (Failure.isItem(item) && explained.contains(item))) {
      return;
    }
    Optional<Diagnostic> habit = Habits.recognize(failure);
    if (habit.isPresent()) {
      explained.add(item);
      errors.reportUnlessMuted(habit.get());
    } else if (!continuesPreviousLine(failure)
        && (!Expectations.blamesList(failure) || explained.add(failure.list()))) {
      errors.reportUnlessMuted(plain);
    }
  }

  /** Whether the item fails only because its first word was meant as an infix name. */
  private boolean continuesPreviousLine(Failure failure) {
    Token first = failure.item().start;
    return first.getType() == NAME
        && first.getTokenIndex() == afterForgotten
        && failure.index() <= afterForgotten + 2
        && !failure.found().startsLine;
  }

  private Failure failure(int expected) {
    return new Failure(parser.getContext(), expected, input, input.index());
  }

  private IntervalSet expected() {
    return parser.getATN().nextTokens(parser.getATN().states.get(parser.getState()));
  }

  private Lexeme current() {
    return (Lexeme) input.LT(1);
  }

  @Override
  public boolean inErrorRecoveryMode(org.antlr.v4.runtime.Parser recognizer) {
    return false;
  }

  @Override
  public void reportMatch(org.antlr.v4.runtime.Parser recognizer) {}

  @Override
  public void reset(org.antlr.v4.runtime.Parser recognizer) {}
}
