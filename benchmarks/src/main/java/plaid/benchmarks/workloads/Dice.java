package plaid.benchmarks.workloads;

/** Pseudo-random numbers and checksums, the same in every language. */
final class Dice {
  private int seed = 42;

  int roll(int bound) {
    seed = (seed * 1103 + 12345) % 1000003;
    return seed % bound;
  }

  static int mix(int sum, int value) {
    return (sum * 31 + value) % 1000003;
  }
}
