package plaid.compiler.parse;

import static plaid.compiler.parse.antlr.PlaidLexer.DOT;
import static plaid.compiler.parse.antlr.PlaidLexer.JOINED;
import static plaid.compiler.parse.antlr.PlaidLexer.NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.RBRACE;
import static plaid.compiler.parse.antlr.PlaidLexer.SEMI;
import static plaid.compiler.parse.antlr.PlaidLexer.SYMBOL;

import java.util.ArrayList;
import java.util.List;

/** The balanced tokens of a file, by index, for looking ahead and for assigning types. */
final class Tokens {
  private final List<Lexeme> lexemes;

  Tokens(List<Lexeme> lexemes) {
    this.lexemes = lexemes;
  }

  /** The index of {@code EOF}. */
  int last() {
    return lexemes.size() - 1;
  }

  /** The token at an index. Outside the file that is {@code EOF}. */
  Lexeme get(int index) {
    return lexemes.get(0 <= index && index < last() ? index : last());
  }

  int type(int index) {
    return get(index).getType();
  }

  String text(int index) {
    return get(index).getText();
  }

  String text(int from, int to) {
    return to == from + 1 ? text(from) : get(from).span().to(get(to - 1).span()).text();
  }

  boolean isWord(int index) {
    return type(index) == NAME;
  }

  boolean isWord(int index, String word) {
    return isWord(index) && get(index).is(word);
  }

  /** Whether these operator characters stand at an index, side by side and not yet classified. */
  boolean isSymbol(int index, String symbols) {
    for (int i = 0; i < symbols.length(); i++) {
      if (type(index + i) != SYMBOL
          || text(index + i).charAt(0) != symbols.charAt(i)
          || (i > 0 && !touchesPrevious(index + i))) {
        return false;
      }
    }
    return true;
  }

  boolean startsLine(int index) {
    return get(index).startsLine;
  }

  boolean touchesPrevious(int index) {
    return get(index - 1).end() == get(index).getStartIndex();
  }

  /** The index just past the brackets that open at an index. */
  int after(int opener) {
    return get(opener).partner + 1;
  }

  /** The end of the dotted name at an index, which is that index if there is none. */
  int pathEnd(int from) {
    if (!isWord(from)) {
      return from;
    }
    int end = from + 1;
    while (type(end) == DOT && isWord(end + 1)) {
      end += 2;
    }
    return end;
  }

  /** The end of the run of operator characters at an index. */
  int runEnd(int from) {
    int end = from;
    while (type(end) == SYMBOL && (end == from || touchesPrevious(end))) {
      end++;
    }
    return end;
  }

  void mark(int index, int type) {
    get(index).setType(type);
  }

  /** Joins a range of tokens into one. */
  void mark(int from, int to, int type) {
    if (to > from + 1) {
      get(from).extendThrough(get(to - 1));
    }
    for (int i = from; i < to; i++) {
      mark(i, i == from ? type : JOINED);
    }
  }

  boolean hasName(String name) {
    for (Lexeme lexeme : lexemes) {
      if (lexeme.getType() == NAME && lexeme.is(name)) {
        return true;
      }
    }
    return false;
  }

  /** The tokens as the grammar reads them, with the implied semicolons. */
  List<Lexeme> forParser() {
    List<Lexeme> result = new ArrayList<>(lexemes.size());
    for (Lexeme lexeme : lexemes) {
      if (lexeme.followsStatement && !result.isEmpty()) {
        Lexeme semicolon = result.get(result.size() - 1).implying(SEMI);
        semicolon.depth = lexeme.getType() == RBRACE ? lexeme.depth + 1 : lexeme.depth;
        result.add(semicolon);
      }
      if (lexeme.getType() != JOINED) {
        result.add(lexeme);
      }
    }
    return result;
  }
}
