package plaid.runtime.internal.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Stack traces in Plaid's terms. A Plaid frame reads {@code shop.Door.open(Door.plaid:12)}. */
public final class Traces {
  private Traces() {}

  /**
   * The Plaid frames of a trace, innermost first, whether or not it has been {@link #translate}d.
   */
  public static List<StackTraceElement> plaidFrames(Throwable thrown) {
    return frames(thrown, false);
  }

  /**
   * Rewrites the trace of an exception that is leaving Plaid for Java, and those of its causes.
   * Plaid frames stand for the generated ones, the runtime's are dropped, and Java's own are kept.
   */
  public static <T extends Throwable> T translate(T thrown) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable next = thrown; next != null && seen.add(next); next = next.getCause()) {
      next.setStackTrace(frames(next, true).toArray(new StackTraceElement[0]));
    }
    return thrown;
  }

  private static List<StackTraceElement> frames(Throwable thrown, boolean keepJava) {
    Map<String, LineTable> tables = LineTable.loaded();
    List<StackTraceElement> frames = new ArrayList<>();
    for (StackTraceElement frame : thrown.getStackTrace()) {
      LineTable table = tables.get(LineTable.keyOf(frame));
      StackTraceElement shown = table == null ? frame : table.frameAt(frame.getLineNumber());
      boolean isJava = table == null && !String.valueOf(frame.getFileName()).endsWith(".plaid");
      if (shown != null
          && (!isJava
              || (keepJava && !frame.getClassName().startsWith("plaid.runtime.internal.")))) {
        frames.add(shown);
      }
    }
    return frames;
  }
}
