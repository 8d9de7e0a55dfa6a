package plaid.cli.repl;

import plaid.compiler.parse.Entries.Entry;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;

/**
 * A file that is written for the compiler: an entry as it was typed, on its own line, in a frame.
 *
 * @param before all that precedes the entry
 */
record Sheet(String stem, Entry entry, String before, String after) {
  /** Frames an entry, so that the lines of the file are those of the input. */
  static Sheet of(String stem, Entry entry, String header, String opening, String closing) {
    return new Sheet(stem, entry, header + "\n".repeat(entry.span().line() - 1) + opening, closing);
  }

  String fileName() {
    return stem + ".plaid";
  }

  String text() {
    return before + entry.span().text() + after;
  }

  /** A diagnostic about this file, as one about what was typed. */
  Diagnostic asTyped(Diagnostic diagnostic, Span span) {
    return new Diagnostic(
        diagnostic.severity(),
        new Span(entry.span().file(), offset(span.start()), offset(span.end())),
        diagnostic.message(),
        diagnostic.hints());
  }

  private int offset(int inFile) {
    Span typed = entry.span();
    return typed.start()
        + Math.max(0, Math.min(inFile - before.length(), typed.end() - typed.start()));
  }
}
