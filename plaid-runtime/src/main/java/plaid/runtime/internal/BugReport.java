package plaid.runtime.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the user is told when Plaid itself has gone wrong. */
public final class BugReport {
  /** The exit status. */
  public static final int STATUS = 70;

  private static final int JAVA_FRAMES = 10;

  private BugReport() {}

  /** What happened and what to do, and then the first cause of a crash with its Java frames. */
  public static List<String> lines(Throwable crash) {
    Throwable origin = originOf(crash);
    List<String> lines = new ArrayList<>();
    lines.add("internal error in Plaid " + Version.text());
    lines.add("this is our bug, not yours; please report it with your program and this text:");
    lines.addAll(origin.toString().lines().toList());
    Arrays.stream(origin.getStackTrace())
        .limit(JAVA_FRAMES)
        .forEach(frame -> lines.add("in " + frame));
    return lines;
  }

  public static Throwable originOf(Throwable crash) {
    Throwable origin = crash;
    while (origin.getCause() != null) {
      origin = origin.getCause();
    }
    return origin;
  }

  /**
   * Whether an error of a running program is ours. The runtime checks what a program gives it, so a
   * null or a failed cast in its own code is. The binding throws these on behalf of Java.
   */
  static boolean isOurs(Throwable error) {
    if (!(error instanceof NullPointerException || error instanceof ClassCastException)
        || error.getStackTrace().length == 0) {
      return false;
    }
    String thrower = error.getStackTrace()[0].getClassName();
    return thrower.startsWith("plaid.runtime.internal.")
        && !thrower.startsWith("plaid.runtime.internal.binding.");
  }
}
