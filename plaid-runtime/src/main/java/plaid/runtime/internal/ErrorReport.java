package plaid.runtime.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import plaid.runtime.PlaidException;
import plaid.runtime.ThrownValueException;
import plaid.runtime.internal.binding.JavaValues;
import plaid.runtime.internal.trace.Traces;
import plaid.runtime.internal.value.Descriptions;

/** An uncaught error as the user sees it: its message, then its Plaid frames, innermost first. */
public final class ErrorReport {
  private static final int MOST_FRAMES = 24;

  private ErrorReport() {}

  static String of(Throwable thrown) {
    return "error: "
        + String.join(System.lineSeparator() + "  ", lines(thrown, UnaryOperator.identity()));
  }

  /** The message, and then the frames, as a function has edited them. */
  public static List<String> lines(Throwable thrown, UnaryOperator<List<StackTraceElement>> edit) {
    Throwable error =
        thrown instanceof StackOverflowError overflow ? Errors.tooDeep(overflow) : thrown;
    List<String> lines = new ArrayList<>(message(error).lines().toList());
    Set<Throwable> causes = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable cause = error.getCause();
        cause != null && causes.add(cause);
        cause = cause.getCause()) {
      lines.add("caused by " + message(cause).lines().findFirst().orElse(""));
    }
    lines.addAll(frames(edit.apply(Traces.plaidFrames(error))));
    return lines;
  }

  private static String message(Throwable error) {
    if (error instanceof OutOfMemoryError) {
      return "the program ran out of memory\ngive Java more, as with JAVA_OPTS=-Xmx4g";
    }
    if (BugReport.isOurs(error)) {
      return String.join("\n", BugReport.lines(error));
    }
    try {
      return error instanceof PlaidException
              || (error instanceof AssertionError && error.getMessage() != null)
          ? String.valueOf(error.getMessage())
          : error.toString();
    } catch (RuntimeException | StackOverflowError e) {
      // The message of a thrown value runs the program's own toString.
      return error instanceof ThrownValueException carrier
          ? "uncaught: " + Descriptions.of(JavaValues.toPlaid(carrier.value()))
          : error.getClass().getName();
    }
  }

  private static List<String> frames(List<StackTraceElement> frames) {
    List<String> places =
        frames.stream()
            .map(
                frame ->
                    "at "
                        + frame.getMethodName()
                        + " ("
                        + frame.getFileName()
                        + ":"
                        + frame.getLineNumber()
                        + ")")
            .toList();
    List<String> lines = new ArrayList<>();
    int next = 0;
    while (next < places.size() && lines.size() < MOST_FRAMES) {
      int period = period(places, next);
      int end = next + period;
      lines.addAll(places.subList(next, end));
      int repeated = end;
      while (repeated < places.size()
          && places.get(repeated).equals(places.get(repeated - period))) {
        repeated++;
      }
      next = repeated - end >= 3 * period ? repeated : end;
      if (next > end) {
        lines.add("... and so on, recursively");
      }
    }
    if (next < places.size()) {
      lines.add("... and more");
    }
    return lines;
  }

  /** The length of the shortest run of frames that repeats four times from here, or else 1. */
  private static int period(List<String> places, int start) {
    for (int period = 1;
        period <= MOST_FRAMES / 3 && start + 4 * period <= places.size();
        period++) {
      if (places
          .subList(start, start + 3 * period)
          .equals(places.subList(start + period, start + 4 * period))) {
        return period;
      }
    }
    return 1;
  }
}
