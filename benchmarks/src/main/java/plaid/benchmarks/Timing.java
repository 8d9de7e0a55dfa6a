package plaid.benchmarks;

/** How many fresh processes time a benchmark, and the iterations that each of them runs. */
record Timing(int forks, int warmups, int iterations, int millis) {
  static final Timing FULL = new Timing(1, 5, 3, 400);
  static final Timing QUICK = new Timing(1, 5, 3, 200);
}
