package plaid.benchmarks.workloads;

/** Recursive calls, of a function and of a method, that do little else. */
public final class Calls {
  private Calls() {}

  public static long run(int size) {
    Towers towers = new Towers();
    towers.solve(size - 12, 0, 1, 2);
    return (long) fibonacci(size) + towers.trail;
  }

  private static int fibonacci(int n) {
    return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
  }

  private static final class Towers {
    int trail;

    void move(int from, int to) {
      trail = Dice.mix(trail, from * 3 + to);
    }

    void solve(int discs, int from, int to, int spare) {
      if (discs > 0) {
        solve(discs - 1, from, spare, to);
        move(from, to);
        solve(discs - 1, spare, to, from);
      }
    }
  }
}
