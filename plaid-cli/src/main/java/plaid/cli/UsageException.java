package plaid.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A command line that makes no sense. */
final class UsageException extends Exception {
  private static final long serialVersionUID = 1;

  private final @Nullable String hint;

  UsageException(String message) {
    this(message, null);
  }

  UsageException(String message, @Nullable String hint) {
    super(message);
    this.hint = hint;
  }

  Optional<String> hint() {
    return Optional.ofNullable(hint);
  }
}
