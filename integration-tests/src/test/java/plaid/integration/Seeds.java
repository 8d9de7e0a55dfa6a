package plaid.integration;

import java.util.Random;
import java.util.stream.LongStream;

/** The seeds of a random test. {@code -Dseeds=FIRST..LAST} gives others, for a longer search. */
final class Seeds {
  private Seeds() {}

  static long[] orElse(int count) {
    String[] ends = System.getProperty("seeds", "1.." + count).split("\\.\\.", -1);
    return LongStream.rangeClosed(Long.parseLong(ends[0]), Long.parseLong(ends[1])).toArray();
  }

  /** Spreads the seed's bits, since neighbouring seeds would give much the same first draws. */
  static Random random(long seed) {
    return new Random(seed * 0x9E3779B97F4A7C15L);
  }
}
