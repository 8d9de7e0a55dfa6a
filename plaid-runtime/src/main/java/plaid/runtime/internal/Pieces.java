package plaid.runtime.internal;

import java.util.Arrays;

/** What generated code needs when it is too large to be written in one piece. */
public final class Pieces {
  private Pieces() {}

  public static Object[] array(int length) {
    return new Object[length];
  }

  public static Object set(Object[] array, int index, Object value) {
    array[index] = value;
    return value;
  }

  /** The elements of one or more arrays, in order. */
  public static <T> T[] join(T[][] runs) {
    int length = 0;
    for (T[] run : runs) {
      length += run.length;
    }
    T[] all = Arrays.copyOf(runs[0], length);
    int end = 0;
    for (T[] run : runs) {
      System.arraycopy(run, 0, all, end, run.length);
      end += run.length;
    }
    return all;
  }
}
