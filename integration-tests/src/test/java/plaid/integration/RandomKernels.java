package plaid.integration;

import static plaid.integration.RandomPrograms.EDGES;
import static plaid.integration.RandomPrograms.REALS;
import static plaid.integration.RandomPrograms.SMALL;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes small functions whose every result is printed, for {@link RandomPrograms}. In a large
 * routine a wrong number is mostly overwritten, and one Float64 anywhere makes the optimiser expect
 * them everywhere. So these share nothing, and each formula meets every pair of awkward numbers.
 */
final class RandomKernels {
  private static final int INTEGER_FORMULAS = 5;
  private static final int REAL_FORMULAS = 2;
  private static final int LOOPS = 4;

  /** In these, # is an operand and ? a distance to shift by. */
  private static final List<String> ARITHMETIC =
      List.of(
          "(# + #)",
          "(# - #)",
          "(# * #)",
          "(# / #)",
          "(# % #)",
          "(-#)",
          "(#).abs()",
          "plaid.lang.math.min(#, #)",
          "plaid.lang.math.max(#, #)");

  private static final List<String> BITWISE =
      List.of("(# & #)", "(# | #)", "(# ^ #)", "(~#)", "(# << ?)", "(# >> ?)", "(# >>> ?)");

  /** What may make stale a loop's array, limit or counter. */
  private static final List<String> DISTURBANCES =
      List.of(
          "a = b", "a = b", "a <- Sealed", "end--", "end++", "k++", "k += 2", "a.set(5, 0.5)", "");

  private final Random random;

  RandomKernels(Random random) {
    this.random = random;
  }

  /** The functions, and {@code kernels()}, which calls them. */
  String next() {
    StringBuilder functions = new StringBuilder();
    StringBuilder once = new StringBuilder();
    StringBuilder eachPair = new StringBuilder();
    for (int i = 0; i < INTEGER_FORMULAS + REAL_FORMULAS; i++) {
      String name = "formula" + i;
      boolean real = i >= INTEGER_FORMULAS;
      functions.append(formula(name, real));
      // The optimiser guesses the kinds of the parameters from this call alone.
      once.append(shown(name, real ? "0.5, 3" : "7, 3"));
      eachPair.append(shown(name, "p, q"));
    }
    for (int i = 0; i < LOOPS; i++) {
      functions.append(loop("loop" + i));
      once.append(shown("loop" + i, "0"));
    }
    return """
        %smethod kernels() {
        %sval numbers = listOf(%s);
        for (numbers, fn (p) => for (numbers, fn (q) => {
        %s}))
        }
        """
        .formatted(functions, once, String.join(", ", numbers()), eachPair);
  }

  private static String shown(String function, String arguments) {
    return "printLine(\"%s \" + (%s) + \": \" + try { %1$s(%2$s) } catch { default error { error } });\n"
        .formatted(function, arguments);
  }

  private List<String> numbers() {
    List<String> numbers = new ArrayList<>(EDGES);
    for (int i = 0; i < 3; i++) {
      numbers.addAll(List.of(pick(SMALL), pick(REALS)));
    }
    return numbers;
  }

  private String formula(String name, boolean real) {
    return "method %s(p, q) { var r = %s; (r, %s, %s %s %s) }\n"
        .formatted(
            name,
            operation(real, 1),
            operation(real, 0),
            random.nextBoolean() ? "p" : operation(real, 0),
            pick(List.of("<", "<=", ">", ">=", "==", "!=")),
            random.nextBoolean() ? "q" : "r");
  }

  private String operation(boolean real, int depth) {
    String form = pick(!real && random.nextInt(4) == 0 ? BITWISE : ARITHMETIC);
    // Sums and products have the most special cases.
    form = random.nextInt(3) == 0 ? pick(ARITHMETIC.subList(0, 3)) : form;
    String left = depth > 0 && random.nextBoolean() ? operation(real, depth - 1) : "p";
    String right = random.nextBoolean() ? "q" : pick(real ? REALS : SMALL);
    boolean swapped = form.indexOf('#') != form.lastIndexOf('#') && random.nextInt(4) == 0;
    return form.replaceFirst("#", swapped ? right : left)
        .replace("#", swapped ? left : right)
        .replace("?", pick(List.of("0", "1", "31", "63", "64")));
  }

  /** A loop over an array, whose counter may start too high for an {@code int}. */
  private String loop(String name) {
    long start = random.nextInt(4) > 0 ? 0 : random.nextBoolean() ? (1L << 31) - 3 : 1L << 32;
    String index = start == 0 ? "k" : "k - " + start;
    List<String> turn = new ArrayList<>();
    turn.add("sum = sum * 3 + a.get(" + index + ")");
    turn.add("a.set(" + index + pick(List.of("", " + 1")) + ", sum)");
    turn.add(pick(List.of("k++", "k++", "k += 2")));
    turn.add(random.nextInt(4), "if (k == " + (start + 2) + ") { " + pick(DISTURBANCES) + " }");
    return """
        method %s(sum) {
        var a = makeArray(8, fn (i) => i + 1); val b = makeArray(8, fn (i) => 7 * i);
        var k = %s; var end = k + 5;
        while { k %s end } { %s }
        (k, sum, a, b)
        }
        """
        .formatted(name, start, pick(List.of("<", "<=")), String.join("; ", turn));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
