package plaid.cli.repl;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where the REPL's text comes from. */
interface Input extends AutoCloseable {
  /** The next whole input, which may be several lines; null at the end. */
  @Nullable String read() throws IOException;

  @Override
  void close() throws IOException;
}
