package plaid.benchmarks.workloads;

import java.util.Arrays;

/** Loops over arrays: a sieve, and the longest common subsequence of two sequences. */
public final class ArrayLoops {
  private ArrayLoops() {}

  public static long run(int size) {
    Dice dice = new Dice();
    int[] a = new int[size];
    int[] b = new int[size];
    Arrays.setAll(a, i -> dice.roll(8));
    Arrays.setAll(b, i -> dice.roll(8));
    return Dice.mix(countPrimes(size * 300), commonLength(a, b));
  }

  private static int countPrimes(int limit) {
    boolean[] composite = new boolean[limit];
    int count = 0;
    for (int n = 2; n < limit; n++) {
      if (!composite[n]) {
        count++;
        for (int multiple = n + n; multiple < limit; multiple += n) {
          composite[multiple] = true;
        }
      }
    }
    return count;
  }

  private static int commonLength(int[] a, int[] b) {
    int[] above = new int[b.length + 1];
    int[] row = new int[b.length + 1];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        row[j + 1] = a[i] == b[j] ? above[j] + 1 : Math.max(row[j], above[j + 1]);
      }
      int[] finished = row;
      row = above;
      above = finished;
    }
    return above[b.length];
  }
}
