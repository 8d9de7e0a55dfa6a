package plaid.compiler.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.runtime.PlaidException;

/**
 * An error or a warning, as data.
 *
 * @param span where it is; null for a fault that has no place in any source, such as a bad jar
 * @param message what happened, on one line
 * @param hints what to do about it, a line each
 */
public record Diagnostic(
    Severity severity, @Nullable Span span, String message, List<String> hints) {
  /** Whether a diagnostic stops the compilation. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public Diagnostic {
    hints = List.copyOf(hints);
  }

  public static Diagnostic error(@Nullable Span span, String message) {
    return new Diagnostic(Severity.ERROR, span, message, List.of());
  }

  public static Diagnostic warning(@Nullable Span span, String message) {
    return new Diagnostic(Severity.WARNING, span, message, List.of());
  }

  /** An error that the runtime's own code found, whose further lines say what to do. */
  public static Diagnostic from(@Nullable Span span, PlaidException error) {
    List<String> lines = String.valueOf(error.getMessage()).lines().toList();
    return new Diagnostic(Severity.ERROR, span, lines.get(0), lines.subList(1, lines.size()));
  }

  public Diagnostic withHint(String hint) {
    return new Diagnostic(
        severity, span, message, Stream.concat(hints.stream(), Stream.of(hint)).toList());
  }

  public Diagnostic withHint(Optional<String> hint) {
    return hint.map(this::withHint).orElse(this);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
