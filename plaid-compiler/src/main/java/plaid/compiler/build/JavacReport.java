package plaid.compiler.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic.Kind;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;
import plaid.compiler.source.CompilerBug;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.SourceFile;
import plaid.compiler.source.Span;

/** Sorts what javac says into faults of the user's and faults of ours. */
final class JavacReport implements DiagnosticListener<JavaFileObject> {
  /** A class file is damaged or too new. javac says so in whichever file first needed it. */
  private static final String BAD_CLASS_FILE = "compiler.err.cant.access";

  /** The comments by which generated code names its source. */
  private static final Pattern PLAID_FILE = Pattern.compile("Compiled from (.*)\\. Internal");

  private static final Pattern PLAID_LINE = Pattern.compile("(?m)// line (\\d+)$");

  private final boolean warningsAreErrors;
  private final boolean lintsGeneratedCode;
  private final List<Diagnostic> theirs = new ArrayList<>();
  private final List<String> ours = new ArrayList<>();
  private @Nullable Span firstOfOurs;

  JavacReport(boolean warningsAreErrors, boolean lintsGeneratedCode) {
    this.warningsAreErrors = warningsAreErrors;
    this.lintsGeneratedCode = lintsGeneratedCode;
  }

  @Override
  public void report(javax.tools.Diagnostic<? extends JavaFileObject> said) {
    if (said.getKind() == Kind.NOTE || said.getKind() == Kind.OTHER) {
      return;
    }
    boolean isError = said.getKind() == Kind.ERROR;
    String message = said.getMessage(Locale.ROOT);
    JavaSource source = said.getSource() instanceof JavaSource known ? known : null;
    if (source != null && !source.isGenerated()) {
      add(translate(isError || warningsAreErrors, span(source.file(), said), message));
    } else if (isError && BAD_CLASS_FILE.equals(said.getCode())) {
      add(translate(true, null, message).withHint("repair or replace that entry of the path"));
    } else if (isError || lintsGeneratedCode) {
      Span place = source == null ? null : span(source.file(), said);
      ours.add(place == null ? message : quote(place, message));
      firstOfOurs = firstOfOurs == null ? place : firstOfOurs;
    }
  }

  void add(Diagnostic diagnostic) {
    theirs.add(diagnostic);
  }

  /** Whether the user has something to put right. */
  boolean hasErrors() {
    return theirs.stream().anyMatch(Diagnostic::isError);
  }

  /**
   * What to tell the user. A fault in generated code may follow from an error of theirs, so it
   * counts, and is thrown, only when there is none.
   */
  List<Diagnostic> diagnostics() {
    if (!ours.isEmpty() && !hasErrors()) {
      RuntimeException rejection =
          new IllegalStateException("javac rejected generated code:\n" + String.join("\n", ours));
      throw firstOfOurs == null ? rejection : new CompilerBug(plaidPlace(firstOfOurs), rejection);
    }
    return List.copyOf(theirs);
  }

  private static Diagnostic translate(boolean isError, @Nullable Span span, String message) {
    List<String> lines = message.lines().map(String::strip).toList();
    return new Diagnostic(
        isError ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
        span,
        lines.get(0),
        lines.subList(1, lines.size()));
  }

  private static Span span(SourceFile file, javax.tools.Diagnostic<?> said) {
    int length = file.text().length();
    int start = (int) Math.min(Math.max(said.getPosition(), 0), length);
    int end = (int) Math.min(Math.max(said.getEndPosition(), start), length);
    return new Span(file, start, end);
  }

  private static String quote(Span place, String message) {
    return place + ": " + message + "\n" + place.file().lineText(place.line());
  }

  private static String plaidPlace(Span generated) {
    Matcher file = PLAID_FILE.matcher(generated.file().text());
    Matcher line = PLAID_LINE.matcher(generated.file().text());
    return file.find()
        ? file.group(1) + (line.find(generated.start()) ? ":" + line.group(1) : "")
        : generated.toString();
  }
}
