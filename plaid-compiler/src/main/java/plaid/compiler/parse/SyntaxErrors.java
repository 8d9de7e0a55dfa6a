package plaid.compiler.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;

/** The errors of one file, less those that follow from others. */
final class SyntaxErrors {
  /** A file with more errors than this is probably not Plaid at all. */
  private static final int MOST_SHOWN = 200;

  private final SortedMap<Integer, Diagnostic> byOffset = new TreeMap<>();
  private final BitSet mutedLines = new BitSet();

  /** Records an error, unless there is one at that very place. */
  void report(Diagnostic error) {
    byOffset.putIfAbsent(placeOf(error).start(), error);
  }

  void report(Span span, String message, String hint) {
    report(Diagnostic.error(span, message).withHint(hint));
  }

  /** Records an error, unless its line is one whose tokens cannot be trusted. */
  void reportUnlessMuted(Diagnostic error) {
    if (!mutedLines.get(placeOf(error).line())) {
      report(error);
    }
  }

  /** Distrusts the lines from one token to another, because a fault has disturbed them. */
  void mute(Lexeme first, Lexeme last) {
    mutedLines.set(first.getLine(), last.getLine() + 1);
  }

  List<Diagnostic> inOrder() {
    List<Diagnostic> all = new ArrayList<>(byOffset.values());
    if (all.size() <= MOST_SHOWN) {
      return all;
    }
    List<Diagnostic> shown = new ArrayList<>(all.subList(0, MOST_SHOWN));
    shown.add(
        Diagnostic.error(all.get(MOST_SHOWN).span(), "too many syntax errors to show the rest")
            .withHint("mend those above, and check that this file is Plaid source"));
    return shown;
  }

  private static Span placeOf(Diagnostic error) {
    return Objects.requireNonNull(error.span());
  }
}
