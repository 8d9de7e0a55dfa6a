package plaid.compiler.parse;

import static org.antlr.v4.runtime.Token.EOF;
import static plaid.compiler.parse.antlr.PlaidLexer.ERROR;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACE;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACKET;
import static plaid.compiler.parse.antlr.PlaidLexer.LPAREN;
import static plaid.compiler.parse.antlr.PlaidLexer.RBRACE;
import static plaid.compiler.parse.antlr.PlaidLexer.RBRACKET;
import static plaid.compiler.parse.antlr.PlaidLexer.RPAREN;
import static plaid.compiler.parse.antlr.PlaidLexer.TRUNCATED;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import plaid.compiler.source.Diagnostic;

/**
 * Finds the brackets that do not pair up, reports them, and leaves the tokens balanced.
 *
 * <p>Counting alone blames the wrong brace: when an inner closing brace is missing, each later one
 * closes a level too early, and it is the outermost that seems unclosed. Indentation knows better.
 * While closing braces are too few, a brace is closed where the text returns to the indentation of
 * its line, unless counting paired it with a brace that is properly aligned. While they are too
 * many, one that is indented further than its opener is dropped. Where the layout gives no such
 * evidence, the lines in doubt are muted.
 *
 * <p>A parenthesis or square bracket without a partner becomes an error token, which costs only the
 * statement that holds it.
 */
final class BracketRepair {
  private final List<Lexeme> input;
  private final SyntaxErrors errors;
  private final List<Lexeme> output = new ArrayList<>();
  private final Deque<Lexeme> open = new ArrayDeque<>();
  private final Deque<Lexeme> openBraces = new ArrayDeque<>();

  /** Opening braces with an indented body and no aligned partner. */
  private final Set<Lexeme> suspects = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Whether an unclosed comment or text block has swallowed the remaining brackets. */
  private final boolean truncated;

  /** How many closing braces are lacking; negative if there are too many. */
  private int missing;

  /** The size of the output when a closing brace was last dropped. */
  private int lastDrop;

  private BracketRepair(List<Lexeme> input, SyntaxErrors errors) {
    this.input = input;
    this.errors = errors;
    this.truncated = input.get(input.size() - 2).getType() == TRUNCATED;
  }

  static List<Lexeme> repair(List<Lexeme> input, SyntaxErrors errors) {
    BracketRepair repair = new BracketRepair(input, errors);
    repair.survey();
    input.forEach(repair::accept);
    return repair.output;
  }

  private void survey() {
    Deque<Lexeme> braces = new ArrayDeque<>();
    for (int i = 0; i < input.size(); i++) {
      Lexeme lexeme = input.get(i);
      if (lexeme.getType() == LBRACE) {
        missing++;
        braces.push(lexeme);
        Lexeme first = input.get(i + 1);
        if (!truncated && (!first.startsLine || first.indent > lexeme.indent)) {
          suspects.add(lexeme);
        }
      } else if (lexeme.getType() == RBRACE) {
        missing--;
        Lexeme opener = braces.poll();
        if (opener != null && opener.indent == lexeme.indent) {
          suspects.remove(opener);
        }
      }
    }
  }

  private void accept(Lexeme lexeme) {
    while (lexeme.startsLine && innermostBraceIsSuspect() && leavesInnermostBrace(lexeme)) {
      supplyBrace();
    }
    switch (lexeme.getType()) {
      case LBRACE -> {
        open.push(lexeme);
        openBraces.push(lexeme);
      }
      case LPAREN, LBRACKET -> open.push(lexeme);
      case RPAREN, RBRACKET -> closeParenthesis(lexeme);
      case RBRACE -> {
        if (isSurplus(lexeme)) {
          drop(lexeme);
          return;
        }
        closeBrace();
      }
      case EOF -> closeEverything(lexeme);
      default -> {}
    }
    output.add(lexeme);
  }

  private boolean innermostBraceIsSuspect() {
    return missing > 0 && suspects.contains(openBraces.peek());
  }

  private boolean leavesInnermostBrace(Lexeme lexeme) {
    int indent = openBraces.element().indent;
    return lexeme.indent < indent || (lexeme.indent == indent && lexeme.getType() != RBRACE);
  }

  private boolean isSurplus(Lexeme brace) {
    if (open.isEmpty() || openBraces.isEmpty()) {
      return true;
    }
    Lexeme opener = open.element();
    return missing < 0
        && (opener.getType() == LBRACE
            ? brace.startsLine && brace.indent > opener.indent
            : opener.getLine() == brace.getLine());
  }

  private void closeParenthesis(Lexeme closer) {
    Lexeme opener = open.peek();
    if (missing > 0
        && opener != null
        && opener.getType() == LBRACE
        && (suspects.contains(opener) || opener.getLine() == closer.getLine())) {
      supplyBrace();
    }
    if (!open.isEmpty() && Brackets.closes(closer, open.element())) {
      open.pop();
    } else {
      reportUnopened(closer);
      closer.setType(ERROR);
    }
  }

  private void closeBrace() {
    while (open.element().getType() != LBRACE) {
      abandon(open.pop());
    }
    open.pop();
    openBraces.pop();
  }

  private void supplyBrace() {
    reportUnclosed(openBraces.element());
    closeBrace();
    output.add(output.get(output.size() - 1).implying(RBRACE));
    missing--;
  }

  private void closeEverything(Lexeme end) {
    while (!openBraces.isEmpty()) {
      Lexeme brace = openBraces.element();
      supplyBrace();
      if (!truncated) {
        errors.mute(brace, end);
      }
    }
    while (!open.isEmpty()) {
      abandon(open.pop());
    }
  }

  /** Leaves a brace out. Its opener may be what is missing, so its would-be body is in doubt. */
  private void drop(Lexeme brace) {
    reportUnopened(brace);
    for (int i = output.size() - 1; i >= lastDrop; i--) {
      Lexeme earlier = output.get(i);
      if (earlier.startsLine && earlier.indent <= brace.indent && earlier.getType() != RBRACE) {
        errors.mute(earlier, brace);
        break;
      }
    }
    lastDrop = output.size();
    missing++;
  }

  private void abandon(Lexeme opener) {
    reportUnclosed(opener);
    opener.setType(ERROR);
  }

  private void reportUnclosed(Lexeme opener) {
    if (!truncated) {
      report(opener, "is never closed", "add the '" + other(opener) + "' that ends it");
    }
  }

  private void reportUnopened(Lexeme closer) {
    report(closer, "closes nothing", "remove it, or add the '" + other(closer) + "' that it needs");
  }

  private void report(Lexeme bracket, String fault, String hint) {
    String message = "this '" + bracket.getText() + "' " + fault;
    errors.reportUnlessMuted(Diagnostic.error(bracket.span(), message).withHint(hint));
    errors.mute(bracket, bracket);
  }

  private static char other(Lexeme bracket) {
    return ")(][}{".charAt("()[]{}".indexOf(bracket.getText()));
  }
}
