package plaid.runtime.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Standard output that ends the process once it cannot be written.
 *
 * <p>The JVM ignores SIGPIPE and a {@link PrintStream} hides errors, so {@code plaid x | head}
 * would otherwise run on for ever, and a full disk would pass for success.
 */
public final class StandardOutput extends OutputStream {
  /** What a shell shows for a command that SIGPIPE has ended. */
  private static final int CLOSED_PIPE = 141;

  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;
  private static final long MILLIS_FOR_SHUTDOWN_HOOKS = 2000;

  private final PrintStream target;

  private StandardOutput(PrintStream target) {
    this.target = target;
  }

  /** Makes both standard streams write UTF-8 to those that they are now. */
  public static void install() {
    System.setOut(new PrintStream(new StandardOutput(System.out), true, StandardCharsets.UTF_8));
    System.setErr(new PrintStream(System.err, true, StandardCharsets.UTF_8));
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int start, int length) {
    target.write(bytes, start, length);
    if (target.checkError()) {
      end();
    }
  }

  private static void end() {
    int status = isPipe() ? CLOSED_PIPE : 1;
    if (status != CLOSED_PIPE) {
      System.err.println("error: cannot write to standard output");
      System.err.println("  check that it is open, and that its disk is not full");
    }
    // This thread holds the stream's lock, which a shutdown hook may wait for.
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    Thread deadline = new Thread(() -> haltLater(status));
    deadline.setDaemon(true);
    deadline.start();
    System.exit(status);
  }

  private static void haltLater(int status) {
    try {
      Thread.sleep(MILLIS_FOR_SHUTDOWN_HOOKS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(status);
  }

  /** Where the system does not say, a pipe is the likeliest thing to have failed. */
  private static boolean isPipe() {
    try {
      int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException e) {
      return true;
    }
  }
}
