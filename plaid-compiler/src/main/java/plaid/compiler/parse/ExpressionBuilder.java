package plaid.compiler.parse;

import static plaid.compiler.parse.Places.name;
import static plaid.compiler.parse.Places.names;
import static plaid.compiler.parse.Places.span;
import static plaid.compiler.parse.antlr.PlaidLexer.NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.THIS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import plaid.compiler.parse.antlr.PlaidParser.ArgumentsContext;
import plaid.compiler.parse.antlr.PlaidParser.BlockContext;
import plaid.compiler.parse.antlr.PlaidParser.BranchContext;
import plaid.compiler.parse.antlr.PlaidParser.CasesContext;
import plaid.compiler.parse.antlr.PlaidParser.ConditionalContext;
import plaid.compiler.parse.antlr.PlaidParser.ExpressionContext;
import plaid.compiler.parse.antlr.PlaidParser.MatchCaseContext;
import plaid.compiler.parse.antlr.PlaidParser.MatchExpressionContext;
import plaid.compiler.parse.antlr.PlaidParser.MembersContext;
import plaid.compiler.parse.antlr.PlaidParser.PatternContext;
import plaid.compiler.parse.antlr.PlaidParser.PrimaryContext;
import plaid.compiler.parse.antlr.PlaidParser.StatementContext;
import plaid.compiler.parse.antlr.PlaidParser.TryExpressionContext;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;

/** Builds blocks, statements and the operands of expressions. */
final class ExpressionBuilder {
  private final SyntaxErrors errors;
  private final boolean definesQuestionMark;
  private final DeclarationBuilder declarations;
  private final TypeBuilder types;

  /** How many functions, prefixes and assignments enclose what is being built. */
  private int nesting;

  /**
   * @param definesQuestionMark whether the file has a method named {@code ?}, and so means two
   *     infix calls by {@code a ? b : c}
   */
  ExpressionBuilder(SyntaxErrors errors, boolean definesQuestionMark) {
    this.errors = errors;
    this.definesQuestionMark = definesQuestionMark;
    this.declarations = new DeclarationBuilder(this, errors);
    this.types = new TypeBuilder(declarations, errors);
  }

  DeclarationBuilder declarations() {
    return declarations;
  }

  TypeBuilder types() {
    return types;
  }

  boolean definesQuestionMark() {
    return definesQuestionMark;
  }

  /** Builds something that nests without brackets, which {@link Brackets} could not count. */
  Expr nested(Token where, Supplier<Expr> build) {
    Limit.NESTING.check(++nesting, span(where));
    Expr built = build.get();
    nesting--;
    return built;
  }

  Expr expression(ExpressionContext node) {
    return new OperatorChain(node, this, errors).fold();
  }

  Expr.Block block(BlockContext node) {
    List<Expr> statements = new ArrayList<>();
    for (ParseTree child : node.children) {
      if (child instanceof StatementContext statement) {
        addStatement(statement, statements);
      } else if (child instanceof ErrorNode skipped) {
        statements.add(new Expr.Erroneous(span(skipped.getSymbol())));
      }
    }
    return new Expr.Block(List.copyOf(statements), span(node));
  }

  /** A block that stands for one that could not be parsed. */
  static Expr.Block erroneousBlock(Span span) {
    return new Expr.Block(List.of(new Expr.Erroneous(span)), span);
  }

  private void addStatement(StatementContext node, List<Expr> statements) {
    if (Habits.isJavaLoop(node)) {
      statements.add(new Expr.Erroneous(span(node)));
      return;
    }
    if (DeclarationBuilder.mayHideName(node, node.variable(), node.stateDeclaration())) {
      statements.add(new Expr.Erroneous(span(node)));
    }
    if (node.variable() != null) {
      for (Declaration.Field local : declarations.locals(node)) {
        statements.add(new Expr.LocalVariable(local, span(node)));
      }
    } else if (node.stateDeclaration() != null) {
      declarations
          .state(node.modifier(), node.stateDeclaration())
          .ifPresent(state -> statements.add(new Expr.LocalState(state, span(node))));
    } else if (node.exception == null && node.expression() != null) {
      statements.add(expression(node.expression()));
    }
  }

  Expr primary(PrimaryContext node) {
    ParseTree child = node.getChild(0);
    if (child instanceof TerminalNode) {
      return atom((Lexeme) node.start);
    } else if (child instanceof ArgumentsContext list) {
      return parenthesized(list);
    } else if (child instanceof BlockContext block) {
      return block(block);
    } else if (child instanceof MembersContext members) {
      return new Expr.StateValue(declarations.members(members));
    } else if (child instanceof ConditionalContext conditional) {
      return conditional(conditional);
    } else if (child instanceof MatchExpressionContext match) {
      return new Expr.Match(parenthesized(match.arguments()), cases(match.cases()), span(match));
    }
    return tryExpression((TryExpressionContext) child);
  }

  private static Expr atom(Lexeme token) {
    return switch (token.getType()) {
      case NAME -> new Expr.Identifier(name(token));
      case THIS -> new Expr.This(token.span());
      default ->
          token.value == null
              ? new Expr.Erroneous(token.span())
              : new Expr.Literal(token.value, token.span());
    };
  }

  private Expr parenthesized(ArgumentsContext node) {
    if (node.exception != null) {
      return new Expr.Erroneous(span(node));
    }
    List<Expr> elements = elements(node);
    if (elements.isEmpty()) {
      errors.reportUnlessMuted(
          Diagnostic.error(span(node), "there is nothing between these parentheses")
              .withHint("write unit for no value, or fn () => ... for a function"));
      return new Expr.Erroneous(span(node));
    }
    return elements.size() == 1 ? elements.get(0) : new Expr.Tuple(elements, span(node));
  }

  Expr call(Expr callee, ArgumentsContext arguments, Span span) {
    return arguments.exception == null
        ? new Expr.Call(callee, elements(arguments), span)
        : new Expr.Erroneous(span);
  }

  private List<Expr> elements(ArgumentsContext node) {
    List<Expr> elements = new ArrayList<>();
    for (ExpressionContext element : node.expression()) {
      elements.add(expression(element));
    }
    return List.copyOf(elements);
  }

  /** Each branch becomes a call of ifElse whose second block holds the later branches. */
  private Expr conditional(ConditionalContext node) {
    List<BranchContext> branches = node.branch();
    Limit.CHAIN.check(branches.size(), span(node));
    Expr.Block otherwise = node.block() == null ? null : block(node.block());
    for (int i = branches.size() - 1; i > 0; i--) {
      Expr rest = branch(branches.get(i), otherwise);
      otherwise = new Expr.Block(List.of(rest), rest.span());
    }
    return branch(branches.get(0), otherwise);
  }

  private Expr branch(BranchContext node, Expr.@Nullable Block otherwise) {
    Name function = new Name(otherwise == null ? "if" : "ifElse", span(node.start));
    Expr test = call(new Expr.Identifier(function), node.arguments(), span(node, node.arguments()));
    Expr taken = new Expr.Call(test, List.of(block(node.block())), span(node));
    return otherwise == null
        ? taken
        : new Expr.Call(taken, List.of(otherwise), span(node).to(otherwise.span()));
  }

  private Expr tryExpression(TryExpressionContext node) {
    return new Expr.Try(
        block(node.body),
        node.cases() == null ? List.of() : cases(node.cases()),
        node.cleanup == null ? null : block(node.cleanup),
        span(node));
  }

  private List<Expr.Case> cases(CasesContext node) {
    List<Expr.Case> cases = new ArrayList<>();
    List<MatchCaseContext> clauses = node.matchCase();
    for (MatchCaseContext clause : clauses) {
      if (clause.DEFAULT() != null && cases.size() < clauses.size() - 1) {
        errors.report(
            span(clause.start),
            "'default' must be the last case",
            "move it to the end: no case after it could ever be chosen");
      }
      cases.add(matchCase(clause));
    }
    return List.copyOf(cases);
  }

  private Expr.Case matchCase(MatchCaseContext node) {
    Span span = span(node);
    if (node.exception != null) {
      return new Expr.Case(new Expr.Erroneous(span), null, erroneousBlock(span), span);
    }
    return new Expr.Case(
        node.pattern() == null ? null : pattern(node.pattern()),
        node.NAME() == null ? null : name(node.NAME()),
        block(node.block()),
        span);
  }

  private Expr pattern(PatternContext node) {
    Expr root =
        node.arguments() == null ? atom((Lexeme) node.start) : parenthesized(node.arguments());
    List<Name> names = names(node.NAME());
    int skipped = node.start.getType() == NAME ? 1 : 0;
    return select(root, span(node.start), names.subList(skipped, names.size()));
  }

  /** {@code root.a.b}, where the root starts at the given place. */
  static Expr select(Expr root, Span start, List<Name> names) {
    Limit.CHAIN.check(names.size(), start);
    Expr path = root;
    for (Name name : names) {
      path = new Expr.Select(path, name, start.to(name.span()));
    }
    return path;
  }
}
