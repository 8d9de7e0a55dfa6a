package plaid.runtime.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import plaid.runtime.internal.trace.Traces;

/** Runs a test that is written in Plaid, for {@code plaid --test} and for JUnit alike. */
public final class Tests {
  private Tests() {}

  /** What a test threw, if it failed. It runs as an application would, on a deep stack. */
  public static Optional<Throwable> run(ClassLoader loader, String fileClass, String function) {
    return Launcher.attempt(loader, fileClass, function);
  }

  /** Throws what the test threw, with Plaid's lines in its trace. */
  public static void runForJUnit(Class<?> beside, String fileClass, String function) {
    Optional<Throwable> failure = run(beside.getClassLoader(), fileClass, function);
    if (failure.isPresent()) {
      Throwable thrown = failure.get();
      Throwable error =
          Traces.translate(
              thrown instanceof StackOverflowError overflow ? Errors.tooDeep(overflow) : thrown);
      error.setStackTrace(
          Arrays.stream(error.getStackTrace())
              .filter(frame -> !isAssertion(frame))
              .toArray(StackTraceElement[]::new));
      Errors.rethrow(error);
    }
  }

  /** The lines that tell of a failure: its message, and then its frames outside the assertions. */
  public static List<String> describe(Throwable failure) {
    return ErrorReport.lines(
        failure, frames -> frames.stream().filter(frame -> !isAssertion(frame)).toList());
  }

  /** The line of a file at which a failure happened, or from which it was called; 0 for none. */
  public static int lineOf(Throwable failure, String fileName) {
    return Traces.plaidFrames(failure).stream()
        .filter(frame -> fileName.equals(frame.getFileName()) && !isAssertion(frame))
        .mapToInt(StackTraceElement::getLineNumber)
        .findFirst()
        .orElse(0);
  }

  private static boolean isAssertion(StackTraceElement frame) {
    return frame.getClassName().equals("plaid.test");
  }
}
