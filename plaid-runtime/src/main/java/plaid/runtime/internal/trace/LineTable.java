package plaid.runtime.internal.trace;

import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.description.JavaNames;

/** One compiled file's map from Java lines to Plaid lines. The file keeps it alive. */
public abstract class LineTable {
  private static final Map<LineTable, Boolean> LOADED = new WeakHashMap<>();

  private static final AtomicLong SERIAL = new AtomicLong();

  private final long serial = SERIAL.getAndIncrement();
  private final Class<?> fileClass;
  private final String qualifier;
  private final String fileName;
  private @Nullable Map<Integer, StackTraceElement> frames;

  protected LineTable(Class<?> fileClass, String packageName, String fileName) {
    this.fileClass = fileClass;
    this.qualifier = packageName.isEmpty() ? "plaid" : packageName;
    this.fileName = fileName;
  }

  /**
   * Lines of text, each a Plaid method's name and then any number of {@code JAVA:PLAID} pairs, all
   * separated by tabs.
   */
  protected abstract String[] entries();

  public final void register() {
    synchronized (LOADED) {
      LOADED.put(this, true);
    }
  }

  /** The tables of the loaded files, by {@link #keyOf}. */
  static Map<String, LineTable> loaded() {
    Map<String, LineTable> tables = new HashMap<>();
    synchronized (LOADED) {
      for (LineTable table : LOADED.keySet()) {
        // Frames cannot tell unnamed loaders apart. The latest is the likeliest, as after a reload.
        String key = table.fileClass.getClassLoader().getName() + "/" + table.fileClass.getName();
        tables.merge(key, table, (one, other) -> one.serial > other.serial ? one : other);
      }
    }
    return tables;
  }

  static String keyOf(StackTraceElement frame) {
    return frame.getClassLoaderName() + "/" + JavaNames.fileClassOf(frame.getClassName());
  }

  /** The Plaid frame of a Java line; null for the glue between statements. */
  synchronized @Nullable StackTraceElement frameAt(int javaLine) {
    if (frames == null) {
      frames = new HashMap<>();
      for (String entry : String.join("\n", entries()).split("\n", -1)) {
        String[] words = entry.split("\t", -1);
        for (int i = 1; i < words.length; i++) {
          String[] pair = words[i].split(":", -1);
          frames.put(
              Integer.valueOf(pair[0]),
              new StackTraceElement(qualifier, words[0], fileName, Integer.parseInt(pair[1])));
        }
      }
    }
    return frames.get(javaLine);
  }
}
