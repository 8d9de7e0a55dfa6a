package plaid.compiler.parse;

import static plaid.compiler.parse.Places.name;
import static plaid.compiler.parse.Places.span;
import static plaid.compiler.parse.antlr.PlaidLexer.ASSIGN;
import static plaid.compiler.parse.antlr.PlaidLexer.AT;
import static plaid.compiler.parse.antlr.PlaidLexer.CAST;
import static plaid.compiler.parse.antlr.PlaidLexer.CHANGE;
import static plaid.compiler.parse.antlr.PlaidLexer.DOT;
import static plaid.compiler.parse.antlr.PlaidLexer.FREEZE;
import static plaid.compiler.parse.antlr.PlaidLexer.INCREMENT;
import static plaid.compiler.parse.antlr.PlaidLexer.INFIX_NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACE;
import static plaid.compiler.parse.antlr.PlaidLexer.LPAREN;
import static plaid.compiler.parse.antlr.PlaidLexer.MEMBERS;
import static plaid.compiler.parse.antlr.PlaidLexer.NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.NEW;
import static plaid.compiler.parse.antlr.PlaidLexer.OPERATOR;
import static plaid.compiler.parse.antlr.PlaidLexer.PREFIX;
import static plaid.compiler.parse.antlr.PlaidLexer.REPLACE;
import static plaid.compiler.parse.antlr.PlaidLexer.WITH;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;
import plaid.compiler.parse.antlr.PlaidParser.AscriptionContext;
import plaid.compiler.parse.antlr.PlaidParser.ExpressionContext;
import plaid.compiler.parse.antlr.PlaidParser.FunctionHeadContext;
import plaid.compiler.parse.antlr.PlaidParser.InfixContext;
import plaid.compiler.parse.antlr.PlaidParser.PrefixContext;
import plaid.compiler.parse.antlr.PlaidParser.PrimaryContext;
import plaid.compiler.parse.antlr.PlaidParser.SuffixContext;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;
import plaid.compiler.syntax.StateExpr;

/**
 * Folds the flat list of one expression's operands and operators into a tree, by precedence
 * climbing. From loosest to tightest:
 *
 * <ol>
 *   <li>assignments and state changes, from right to left;
 *   <li>infix names, {@code as}, and operators that are not Java's;
 *   <li>Java's operators;
 *   <li>{@code with};
 *   <li>specialisation;
 *   <li>prefix operators, casts and {@code freeze};
 *   <li>calls, selections and {@code ++}.
 * </ol>
 *
 * <p>{@code fn} and {@code new} may stand wherever an operand may. The first takes all that follows
 * it, and the second a composition.
 */
final class OperatorChain {
  private static final int NO_OPERATOR = Token.INVALID_TYPE;

  private final List<ParseTree> pieces;
  private final ExpressionBuilder builder;
  private final SyntaxErrors errors;
  private int at;

  OperatorChain(ExpressionContext node, ExpressionBuilder builder, SyntaxErrors errors) {
    this.pieces = node.children;
    this.builder = builder;
    this.errors = errors;
    int links = 0;
    for (ParseTree piece : pieces) {
      links += piece instanceof PrimaryContext || piece instanceof PrefixContext ? 0 : 1;
    }
    Limit.CHAIN.check(links, span(node));
  }

  /** All the pieces that remain. */
  Expr fold() {
    int start = at;
    Expr left = binary(Operators.LOWEST);
    if (at == pieces.size()) {
      return left;
    }
    Token operator = next().start;
    if (operator.getType() == CHANGE || operator.getType() == REPLACE) {
      return change(left, operator, start);
    }
    Expr value = builder.nested(operator, this::fold);
    return assignment(left, operator, value, start);
  }

  private Expr assignment(Expr target, Token operator, Expr value, int start) {
    if (target instanceof Expr.Identifier || target instanceof Expr.Select) {
      Name arithmetic =
          operator.getType() == ASSIGN
              ? null
              : new Name(operator.getText().substring(0, 1), span(operator));
      return new Expr.Assign(target, arithmetic, value, spanFrom(start));
    }
    if (!(target instanceof Expr.Erroneous)) {
      String hint =
          target instanceof Expr.This
              ? "to change the state of this object, write this <- State"
              : "assign to a name or to object.field; to compare, write ==";
      errors.reportUnlessMuted(
          Habits.ofStatement(target.span())
              .orElse(
                  Diagnostic.error(target.span(), "only a variable or a field can be assigned")
                      .withHint(hint)));
    }
    return new Expr.Erroneous(spanFrom(start));
  }

  private Expr change(Expr target, Token arrow, int start) {
    boolean replace = arrow.getType() == REPLACE;
    Lexeme first = (Lexeme) piece(at).start;
    if (first.getType() == NAME && operatorAt(at + 1) == ASSIGN) {
      int member = at;
      at += 2;
      Expr value = builder.nested(arrow, this::fold);
      StateExpr state = States.singleField(name(first), value, spanFrom(member));
      return new Expr.Change(target, replace, state, true, spanFrom(start));
    }
    Expr state = builder.nested(arrow, this::fold);
    if (first.value instanceof Number) {
      errors.report(
          span(arrow),
          "'" + arrow.getText() + "' changes an object's state, and a number is not a state",
          "for a negative operand, put a space before the minus: a < -1");
      return new Expr.Erroneous(spanFrom(start));
    }
    return new Expr.Change(target, replace, States.of(state), false, spanFrom(start));
  }

  private Expr binary(int weakest) {
    int start = at;
    Expr left = operand();
    Token question = null;
    while (precedenceAt(at) >= weakest) {
      if (piece(at) instanceof AscriptionContext ascription) {
        at++;
        left = new Expr.Cast(left, builder.types().type(ascription.type()), spanFrom(start));
        continue;
      }
      int precedence = precedenceAt(at);
      Lexeme operator = (Lexeme) next().start;
      Expr right = binary(precedence + 1);
      left = new Expr.Infix(left, name(operator), right, spanFrom(start));
      if (operator.is("?") && question == null && !builder.definesQuestionMark()) {
        question = operator;
      } else if (operator.is(":") && question != null) {
        errors.report(Habits.conditionalOperator(span(question)));
        left = new Expr.Erroneous(spanFrom(start));
      } else if (operator.getType() == AT) {
        errors.report(operator.span(), "'@' can only follow 'new'", "write new A @ B with C");
        left = new Expr.Erroneous(spanFrom(start));
      }
    }
    return left;
  }

  /** How tightly the piece at an index binds; less than any operator if it is not one. */
  private int precedenceAt(int index) {
    if (index < pieces.size() && piece(index) instanceof AscriptionContext) {
      // An annotation must not regroup its neighbours: 1 + n as Integer * 2 still doubles n.
      int after = index + 1;
      boolean last =
          after == pieces.size()
              || (operatorAt(after) != NO_OPERATOR && precedenceAt(after) <= Operators.LOWEST);
      return last ? Operators.LOWEST : Integer.MAX_VALUE;
    }
    return switch (operatorAt(index)) {
      case OPERATOR -> Operators.precedence(piece(index).start.getText());
      case INFIX_NAME, AT -> Operators.LOWEST;
      default -> Operators.LOWEST - 1;
    };
  }

  private Expr operand() {
    int start = at;
    Expr result = composition(specialized(), start);
    while (suffixAt(at) != null) {
      result = composition(specializations(suffixes(result, start), start), start);
    }
    return result;
  }

  private Expr composition(Expr first, int start) {
    if (operatorAt(at) != WITH) {
      return first;
    }
    List<StateExpr> parts = new ArrayList<>(List.of(States.of(first)));
    while (operatorAt(at) == WITH) {
      at++;
      parts.add(States.of(specialized()));
    }
    return new Expr.StateValue(States.compose(parts, spanFrom(start)));
  }

  private StateExpr state() {
    int start = at;
    return States.of(composition(specialized(), start));
  }

  private Expr specialized() {
    int start = at;
    return specializations(term(), start);
  }

  private Expr specializations(Expr base, int start) {
    Expr result = base;
    for (SuffixContext s = suffixAt(at); s != null && s.members() != null; s = suffixAt(at)) {
      at++;
      StateExpr.Members members = builder.declarations().members(s.members());
      result =
          new Expr.StateValue(
              new StateExpr.Specialization(States.of(result), members, spanFrom(start)));
    }
    return result;
  }

  private Expr term() {
    int start = at;
    ParserRuleContext first = next();
    if (first instanceof PrefixContext prefix) {
      return builder.nested(prefix.start, () -> prefixed(prefix, start));
    }
    Expr primary = builder.primary((PrimaryContext) first);
    // In new { ... }.f() the selection is from the new object.
    return first.start.getType() == MEMBERS ? primary : suffixes(primary, start);
  }

  private Expr prefixed(PrefixContext prefix, int start) {
    return switch (prefix.start.getType()) {
      case PREFIX -> new Expr.Prefix(name(prefix.start), term(), spanFrom(start));
      case FREEZE -> new Expr.Freeze(term(), spanFrom(start));
      case CAST -> new Expr.Cast(term(), builder.types().type(prefix.type()), spanFrom(start));
      case NEW -> suffixes(instantiation(start), start);
      default -> function(prefix.functionHead(), start);
    };
  }

  private Expr instantiation(int start) {
    StateExpr state = state();
    List<StateExpr> updates = new ArrayList<>();
    while (operatorAt(at) == AT) {
      at++;
      updates.add(state());
    }
    return new Expr.New(state, List.copyOf(updates), spanFrom(start));
  }

  private Expr function(FunctionHeadContext head, int start) {
    Expr body = fold();
    return TypeBuilder.isIntact(head.signature())
        ? new Expr.Fn(
            builder.types().signature(head.signature(), head.type()), body, spanFrom(start))
        : new Expr.Erroneous(spanFrom(start));
  }

  private Expr suffixes(Expr operand, int start) {
    Expr result = operand;
    for (SuffixContext s = suffixAt(at); s != null && s.members() == null; s = suffixAt(at)) {
      at++;
      Span span = spanFrom(start);
      result =
          switch (s.start.getType()) {
            case DOT -> new Expr.Select(result, name(s.NAME()), span);
            case LPAREN -> builder.call(result, s.arguments(), span);
            case LBRACE -> new Expr.Call(result, List.of(builder.block(s.block())), span);
            case INCREMENT -> assignment(result, s.start, new Expr.Literal(1L, span(s)), start);
            default -> result; // Type arguments are ignored.
          };
    }
    return result;
  }

  private ParserRuleContext piece(int index) {
    return (ParserRuleContext) pieces.get(index);
  }

  private ParserRuleContext next() {
    return piece(at++);
  }

  private int operatorAt(int index) {
    return index < pieces.size() && piece(index) instanceof InfixContext infix
        ? infix.start.getType()
        : NO_OPERATOR;
  }

  private @Nullable SuffixContext suffixAt(int index) {
    return index < pieces.size() && piece(index) instanceof SuffixContext suffix ? suffix : null;
  }

  /** From a piece to the last one read, so that parentheses around an operand are included. */
  private Span spanFrom(int start) {
    return span(piece(start), piece(at - 1));
  }
}
