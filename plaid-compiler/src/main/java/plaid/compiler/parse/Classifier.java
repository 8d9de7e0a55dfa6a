package plaid.compiler.parse;

import static org.antlr.v4.runtime.Token.EOF;
import static plaid.compiler.parse.antlr.PlaidLexer.ACCESS;
import static plaid.compiler.parse.antlr.PlaidLexer.ALIAS;
import static plaid.compiler.parse.antlr.PlaidLexer.AS;
import static plaid.compiler.parse.antlr.PlaidLexer.AT;
import static plaid.compiler.parse.antlr.PlaidLexer.CATCH;
import static plaid.compiler.parse.antlr.PlaidLexer.CHANGE;
import static plaid.compiler.parse.antlr.PlaidLexer.COMMA;
import static plaid.compiler.parse.antlr.PlaidLexer.DOT;
import static plaid.compiler.parse.antlr.PlaidLexer.ELSE;
import static plaid.compiler.parse.antlr.PlaidLexer.ELSE_IF;
import static plaid.compiler.parse.antlr.PlaidLexer.ERROR;
import static plaid.compiler.parse.antlr.PlaidLexer.FINALLY;
import static plaid.compiler.parse.antlr.PlaidLexer.FN;
import static plaid.compiler.parse.antlr.PlaidLexer.FREEZE;
import static plaid.compiler.parse.antlr.PlaidLexer.IF;
import static plaid.compiler.parse.antlr.PlaidLexer.INCREMENT;
import static plaid.compiler.parse.antlr.PlaidLexer.INFIX_NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACE;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACKET;
import static plaid.compiler.parse.antlr.PlaidLexer.LITERAL;
import static plaid.compiler.parse.antlr.PlaidLexer.LPAREN;
import static plaid.compiler.parse.antlr.PlaidLexer.MATCH;
import static plaid.compiler.parse.antlr.PlaidLexer.MEMBERS;
import static plaid.compiler.parse.antlr.PlaidLexer.METHOD;
import static plaid.compiler.parse.antlr.PlaidLexer.NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.NEW;
import static plaid.compiler.parse.antlr.PlaidLexer.OF;
import static plaid.compiler.parse.antlr.PlaidLexer.OPERATOR;
import static plaid.compiler.parse.antlr.PlaidLexer.PREFIX;
import static plaid.compiler.parse.antlr.PlaidLexer.RBRACE;
import static plaid.compiler.parse.antlr.PlaidLexer.REMOVE;
import static plaid.compiler.parse.antlr.PlaidLexer.RENAME;
import static plaid.compiler.parse.antlr.PlaidLexer.REPLACE;
import static plaid.compiler.parse.antlr.PlaidLexer.RPAREN;
import static plaid.compiler.parse.antlr.PlaidLexer.SEMI;
import static plaid.compiler.parse.antlr.PlaidLexer.STATE;
import static plaid.compiler.parse.antlr.PlaidLexer.STATEVAL;
import static plaid.compiler.parse.antlr.PlaidLexer.STATE_IS;
import static plaid.compiler.parse.antlr.PlaidLexer.SYMBOL;
import static plaid.compiler.parse.antlr.PlaidLexer.TAKE;
import static plaid.compiler.parse.antlr.PlaidLexer.THIS;
import static plaid.compiler.parse.antlr.PlaidLexer.TRY;
import static plaid.compiler.parse.antlr.PlaidLexer.VAL;
import static plaid.compiler.parse.antlr.PlaidLexer.VAR;
import static plaid.compiler.parse.antlr.PlaidLexer.WILDCARD;
import static plaid.compiler.parse.antlr.PlaidLexer.WITH;

/**
 * Gives each token the type that its place implies, and notes where a {@code ;} was left out.
 *
 * <p>One instance walks the inside of one pair of brackets, from left to right. It builds nothing
 * and rejects nothing. It knows only whether an operand or an operator comes next, which tells
 * negation from subtraction and a name from an infix name, and whether it is in a state position,
 * which tells members from statements. Lookahead steps over brackets, so the walk is linear.
 */
final class Classifier {
  private enum Contents {
    MEMBERS,
    STATEMENTS,
    CASES,
    EXPRESSIONS
  }

  private final Tokens tokens;
  private final SyntaxErrors errors;
  private final Headers headers;
  private final Operands operands;
  private final Contents contents;

  private int at;
  private boolean atItemStart;
  private boolean expectsOperand;
  private boolean inStatePosition;
  private boolean inStateDeclaration;

  private Classifier(Tokens tokens, SyntaxErrors errors, Contents contents) {
    this.tokens = tokens;
    this.errors = errors;
    this.headers = new Headers(tokens);
    this.operands = new Operands(tokens);
    this.contents = contents;
  }

  static void classify(Tokens tokens, SyntaxErrors errors) {
    new Classifier(tokens, errors, Contents.MEMBERS).walk(0, tokens.last());
  }

  private void walk(int from, int end) {
    at = from;
    startItem();
    while (at < end) {
      if (holdsItems() && (atItemStart || beginsNextItem())) {
        startItem();
        atItemStart = false;
        at = headers.opening(at, contents == Contents.MEMBERS);
      }
      if (at < end) {
        step();
      }
    }
    tokens.get(end).followsStatement = holdsItems();
  }

  /** Whether these brackets hold members or statements, which semicolons separate. */
  private boolean holdsItems() {
    return contents == Contents.MEMBERS || contents == Contents.STATEMENTS;
  }

  private void startItem() {
    atItemStart = true;
    expectsOperand = true;
    inStatePosition = false;
    inStateDeclaration = false;
  }

  /** Whether a new item starts with no {@code ;} before it, as it may after a state. */
  private boolean beginsNextItem() {
    if (expectsOperand) {
      return false;
    }
    return tokens.isWord(at)
        ? tokens.startsLine(at) || (inStateDeclaration && !Habits.isInheritance(tokens.get(at)))
        : inStateDeclaration && headers.annotatesDeclaration(at);
  }

  private void step() {
    switch (tokens.type(at)) {
      case NAME -> word();
      case SYMBOL -> operator();
      case DOT -> select();
      case LPAREN, LBRACKET -> parentheses();
      case LBRACE -> braces();
      case LITERAL, THIS, ERROR -> endOperand(at + 1);
      case NEW, WITH, AT, OF -> awaitOperand(at + 1, true);
      case FREEZE -> awaitOperand(at + 1, inStatePosition);
      case FN -> awaitOperand(headers.function(at + 1), false);
      case REMOVE, RENAME, ALIAS, ACCESS -> endOperand(headers.traitOperation(at + 1));
      case VAL, VAR, TAKE -> declaration(headers.variable(at + 1), false);
      case STATE, STATEVAL -> declaration(headers.state(at + 1), true);
      case METHOD -> method();
      case SEMI -> {
        at++;
        startItem();
      }
      default -> awaitOperand(at + 1, false);
    }
  }

  private void endOperand(int end) {
    advanceTo(end);
    expectsOperand = false;
  }

  private void awaitOperand(int start, boolean isState) {
    advanceTo(start);
    expectsOperand = true;
    inStatePosition = isState;
  }

  /** Passes tokens that are classified already, but for the members of any structural type. */
  private void advanceTo(int end) {
    while (at < end) {
      at = tokens.type(at) == MEMBERS ? walkInside(Contents.MEMBERS) : at + 1;
    }
  }

  private int walkInside(Contents inside) {
    new Classifier(tokens, errors, inside).walk(at + 1, tokens.after(at) - 1);
    return tokens.after(at);
  }

  private void declaration(int headerEnd, boolean isState) {
    endOperand(headerEnd);
    inStatePosition = isState;
    inStateDeclaration = isState;
  }

  private void method() {
    declaration(headers.method(at + 1), false);
    if (tokens.type(at) == LBRACE) {
      at = walkInside(Contents.STATEMENTS);
      endStatement();
    }
  }

  private void endStatement() {
    tokens.get(at).followsStatement = true;
    startItem();
  }

  private void word() {
    if (contents == Contents.CASES) {
      name();
    } else if (!expectsOperand && inStateDeclaration) {
      awaitOperand(at + 1, true); // An error, but the braces further on still hold members.
    } else if (!expectsOperand && !tokens.startsLine(at)) {
      infixName();
    } else {
      operandWord();
    }
  }

  private void infixName() {
    if (tokens.isWord(at, "as")) {
      TypeScan scan = TypeScan.tentative(tokens, at + 1);
      if (scan.type()) {
        tokens.mark(at, AS);
        endOperand(scan.commit());
        inStatePosition = false;
        return;
      }
    }
    tokens.mark(at, INFIX_NAME);
    awaitOperand(at + 1, false);
  }

  private void operandWord() {
    operands.markKeyword(at);
    if (!tokens.isWord(at)) {
      return;
    }
    if ((tokens.isWord(at, "if") || tokens.isWord(at, "ifElse")) && tokens.type(at + 1) == LPAREN) {
      inStatePosition = false; // Its braces choose a state, and do not specialise one.
    }
    if (!inStatePosition && startsParallelBlock()) {
      errors.report(Habits.parallelism(tokens.get(at).span()));
      tokens.mark(at, ERROR);
      return;
    }
    name();
  }

  private boolean startsParallelBlock() {
    if (!tokens.isWord(at, "atomic") && !tokens.isWord(at, "split")) {
      return false;
    }
    TypeScan scan = TypeScan.tentative(tokens, at + 1);
    return scan.typeArguments() && tokens.type(scan.end()) == LBRACE;
  }

  /** A name, with the type arguments that touch it. */
  private void name() {
    endOperand(at + 1);
    if (tokens.isSymbol(at, "<") && tokens.touchesPrevious(at)) {
      TypeScan scan = TypeScan.tentative(tokens, at);
      if (scan.typeArguments() && mayFollowTypeArguments(scan.end())) {
        endOperand(scan.commit());
      }
    }
  }

  /** Keeps {@code f(a<b, c>d)} a pair of comparisons. */
  private boolean mayFollowTypeArguments(int index) {
    return switch (tokens.type(index)) {
      case LPAREN, RPAREN, LBRACE, RBRACE, DOT, COMMA, SEMI, WITH, AT, EOF -> true;
      default -> inStatePosition || contents == Contents.CASES;
    };
  }

  private void select() {
    int next = at + 1;
    if (tokens.isWord(next)) {
      at = next;
      name();
    } else if (tokens.type(tokens.runEnd(next)) == LPAREN) {
      endOperand(headers.memberName(next));
    } else if (tokens.isSymbol(next, "*")) {
      tokens.mark(at, next + 1, WILDCARD);
      endOperand(next + 1);
    } else {
      endOperand(next);
    }
  }

  private void operator() {
    int end = Operators.end(tokens, at);
    String operator = tokens.text(at, end);
    int type = operatorType(operator, end);
    tokens.mark(at, end, type);
    switch (type) {
      case DOT -> select();
      case INCREMENT -> endOperand(end);
      default -> awaitOperand(end, type == CHANGE || type == REPLACE || type == STATE_IS);
    }
  }

  private int operatorType(String operator, int end) {
    if (expectsOperand) {
      return Operators.isPrefix(operator) ? PREFIX : Operators.tokenType(operator);
    }
    boolean touches = tokens.touchesPrevious(at);
    if (operator.equals("!") && touches && tokens.isWord(end) && tokens.touchesPrevious(end)) {
      return DOT;
    }
    if (operator.equals("++") || operator.equals("--")) {
      boolean continues = operands.startsOperand(end) || tokens.type(end) == SYMBOL;
      return !continues || (touches && tokens.startsLine(end)) ? INCREMENT : OPERATOR;
    }
    return inStateDeclaration && operator.equals("=") ? STATE_IS : Operators.tokenType(operator);
  }

  private void parentheses() {
    if (expectsOperand
        && contents != Contents.CASES
        && tokens.type(at) == LPAREN
        && operands.markCast(at)) {
      advanceTo(tokens.after(at));
    } else {
      at = walkInside(Contents.EXPRESSIONS);
      expectsOperand = false;
    }
  }

  private void braces() {
    Contents inside = contentsOfBraces();
    if (inside == Contents.MEMBERS) {
      tokens.mark(at, MEMBERS);
    }
    at = walkInside(inside);
    expectsOperand = false;
    inStatePosition = inside == Contents.MEMBERS && tokens.type(at) == LBRACE;
    if (holdsItems() && tokens.startsLine(at) && !continuesAfterBrace()) {
      endStatement();
    }
  }

  private Contents contentsOfBraces() {
    Lexeme previous = tokens.get(at - 1);
    int keyword =
        previous.getType() == RPAREN ? tokens.type(previous.partner - 1) : previous.getType();
    return switch (keyword) {
      case MATCH, CATCH -> Contents.CASES;
      case IF, ELSE, TRY, FINALLY -> Contents.STATEMENTS;
      default ->
          contents != Contents.CASES && (inStatePosition || tokens.type(tokens.after(at)) == WITH)
              ? Contents.MEMBERS
              : Contents.STATEMENTS;
    };
  }

  private boolean continuesAfterBrace() {
    return switch (tokens.type(at)) {
      case LBRACE, DOT, WITH, ELSE, ELSE_IF, CATCH, FINALLY, COMMA -> true;
      case AT -> !headers.annotatesDeclaration(at);
      case NAME -> Habits.isDanglingKeyword(tokens.get(at));
      case SYMBOL -> {
        String operator = Operators.at(tokens, at);
        yield !operator.equals("!") && !operator.equals("~");
      }
      default -> false;
    };
  }
}
