package plaid.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Name;

/** The spans and names of ANTLR's tokens and nodes. */
final class Places {
  private Places() {}

  static Span span(Token token) {
    return ((Lexeme) token).span();
  }

  static Span span(ParserRuleContext node) {
    return span(node, node);
  }

  static Span span(ParserRuleContext first, ParserRuleContext last) {
    return span(first.start).to(span(last.stop));
  }

  static Name name(Token token) {
    return new Name(token.getText(), span(token));
  }

  static Name name(TerminalNode node) {
    return name(node.getSymbol());
  }

  static List<Name> names(List<TerminalNode> nodes) {
    List<Name> names = new ArrayList<>(nodes.size());
    for (TerminalNode node : nodes) {
      names.add(name(node));
    }
    return List.copyOf(names);
  }
}
