package plaid.compiler.source;

/** Lays a diagnostic out as text for a terminal. */
public final class DiagnosticRenderer {
  /** The most code points of a source line that are shown. */
  private static final int WINDOW = 160;

  private static final String ELLIPSIS = "...";

  /** The first and last code points of the blocks that a terminal draws two cells wide. */
  private static final int[][] WIDE = {
    {0x1100, 0x115F}, {0x2E80, 0x303E}, {0x3041, 0xA4CF}, {0xAC00, 0xD7A3},
    {0xF900, 0xFAFF}, {0xFE30, 0xFE6F}, {0xFF01, 0xFF60}, {0xFFE0, 0xFFE6},
    {0x1F300, 0x1F64F}, {0x1F680, 0x1F6FF}, {0x1F900, 0x1FAFF}, {0x20000, 0x3FFFD}
  };

  private DiagnosticRenderer() {}

  /** The place and the message on one line, and then the {@link #details}. */
  public static String render(Diagnostic diagnostic) {
    String place = diagnostic.span() == null ? "" : diagnostic.span() + ": ";
    String severity = diagnostic.isError() ? "error: " : "warning: ";
    return place + severity + diagnostic.message() + "\n" + details(diagnostic);
  }

  /** The source line, a caret and the hints, each ended by a newline. Empty if there are none. */
  public static String details(Diagnostic diagnostic) {
    StringBuilder out = new StringBuilder();
    Span span = diagnostic.span();
    if (span != null) {
      appendExcerpt(out, span);
    }
    for (String hint : diagnostic.hints()) {
      out.append("  hint: ").append(hint).append('\n');
    }
    return out.toString();
  }

  private static void appendExcerpt(StringBuilder out, Span span) {
    int[] line = span.file().lineText(span.line()).codePoints().toArray();
    int caret = Math.min(span.column() - 1, line.length);
    int from = Math.max(0, Math.min(caret - WINDOW / 2, line.length - WINDOW));
    int to = Math.min(line.length, from + WINDOW);

    StringBuilder padding = new StringBuilder();
    if (from > 0) {
      out.append(ELLIPSIS);
      padding.append(" ".repeat(ELLIPSIS.length()));
    }
    for (int i = from; i < to; i++) {
      // A control character would act on the terminal.
      int shown = line[i] != '\t' && Character.isISOControl(line[i]) ? '?' : line[i];
      out.appendCodePoint(shown);
      if (i < caret) {
        padding.append(shown == '\t' ? "\t" : " ".repeat(width(shown)));
      }
    }
    out.append(to < line.length ? ELLIPSIS : "").append('\n').append(padding).append("^\n");
  }

  private static int width(int codePoint) {
    int type = Character.getType(codePoint);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    for (int[] block : WIDE) {
      if (block[0] <= codePoint && codePoint <= block[1]) {
        return 2;
      }
    }
    return 1;
  }
}
