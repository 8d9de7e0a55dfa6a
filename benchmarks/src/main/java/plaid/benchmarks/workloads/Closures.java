package plaid.benchmarks.workloads;

import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Pipelines built from closures: a source is a function that pushes its values into a sink. */
public final class Closures {
  private Closures() {}

  private interface Source {
    void into(IntConsumer sink);
  }

  public static long run(int size) {
    Dice dice = new Dice();
    return fold(
        range(0, size),
        0,
        (sum, round) -> {
          int factor = 1 + dice.roll(50);
          int divisor = 2 + dice.roll(5);
          Source scaled = mapped(range(0, 40), compose(x -> x * factor, x -> x + round));
          return fold(filtered(scaled, x -> x % divisor != 0), sum, Dice::mix);
        });
  }

  private static Source range(int from, int to) {
    return sink -> {
      for (int i = from; i < to; i++) {
        sink.accept(i);
      }
    };
  }

  private static Source mapped(Source source, IntUnaryOperator f) {
    return sink -> source.into(x -> sink.accept(f.applyAsInt(x)));
  }

  private static Source filtered(Source source, IntPredicate keep) {
    return sink ->
        source.into(
            x -> {
              if (keep.test(x)) {
                sink.accept(x);
              }
            });
  }

  private static IntUnaryOperator compose(IntUnaryOperator f, IntUnaryOperator g) {
    return x -> g.applyAsInt(f.applyAsInt(x));
  }

  private static int fold(Source source, int start, IntBinaryOperator f) {
    int[] result = {start};
    source.into(x -> result[0] = f.applyAsInt(result[0], x));
    return result[0];
  }
}
