package plaid.compiler.source;

/** A stretch of a file, as {@code char} offsets into its text. The end is exclusive. */
public record Span(SourceFile file, int start, int end) {
  public int line() {
    return file.line(start);
  }

  public int column() {
    return file.column(start);
  }

  public String text() {
    return file.text().substring(start, end);
  }

  /** From the start of this span to the end of a later one. */
  public Span to(Span last) {
    return new Span(file, start, last.end);
  }

  @Override
  public String toString() {
    return file.path() + ":" + line() + ":" + column();
  }
}
