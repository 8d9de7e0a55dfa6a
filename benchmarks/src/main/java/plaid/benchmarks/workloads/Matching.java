package plaid.benchmarks.workloads;

/** An evaluator that matches over twelve kinds of expression, with Java 17's type patterns. */
public final class Matching {
  private Matching() {}

  private sealed interface Expr {}

  private record Constant(int value) implements Expr {}

  private record Variable() implements Expr {}

  private record Successor(Expr operand) implements Expr {}

  private record Half(Expr operand) implements Expr {}

  private record Square(Expr operand) implements Expr {}

  private record Sum(Expr left, Expr right) implements Expr {}

  private record Distance(Expr left, Expr right) implements Expr {}

  private record Product(Expr left, Expr right) implements Expr {}

  private record Least(Expr left, Expr right) implements Expr {}

  private record Greatest(Expr left, Expr right) implements Expr {}

  private record Xor(Expr left, Expr right) implements Expr {}

  private record IfEven(Expr test, Expr left, Expr right) implements Expr {}

  public static long run(int size) {
    Expr expr = grow(new Dice(), 11);
    int sum = 0;
    for (int x = 0; x < size; x++) {
      sum = Dice.mix(sum, evaluate(expr, x % 10007));
    }
    return sum;
  }

  private static int evaluate(Expr expr, int x) {
    if (expr instanceof Constant e) {
      return e.value();
    } else if (expr instanceof Variable) {
      return x;
    } else if (expr instanceof Successor e) {
      return evaluate(e.operand(), x) + 1;
    } else if (expr instanceof Half e) {
      return evaluate(e.operand(), x) >> 1;
    } else if (expr instanceof Square e) {
      int v = evaluate(e.operand(), x);
      return v * v % 10007;
    } else if (expr instanceof Sum e) {
      return (evaluate(e.left(), x) + evaluate(e.right(), x)) % 10007;
    } else if (expr instanceof Distance e) {
      return Math.abs(evaluate(e.left(), x) - evaluate(e.right(), x));
    } else if (expr instanceof Product e) {
      return evaluate(e.left(), x) * evaluate(e.right(), x) % 10007;
    } else if (expr instanceof Least e) {
      return Math.min(evaluate(e.left(), x), evaluate(e.right(), x));
    } else if (expr instanceof Greatest e) {
      return Math.max(evaluate(e.left(), x), evaluate(e.right(), x));
    } else if (expr instanceof Xor e) {
      return evaluate(e.left(), x) ^ evaluate(e.right(), x);
    } else if (expr instanceof IfEven e) {
      return evaluate(e.test(), x) % 2 == 0 ? evaluate(e.left(), x) : evaluate(e.right(), x);
    }
    throw new AssertionError(expr);
  }

  private static Expr grow(Dice dice, int depth) {
    int below = depth - 1;
    return switch (depth == 0 ? dice.roll(2) : 2 + dice.roll(10)) {
      case 0 -> new Constant(dice.roll(10007));
      case 1 -> new Variable();
      case 2 -> new Successor(grow(dice, below));
      case 3 -> new Half(grow(dice, below));
      case 4 -> new Square(grow(dice, below));
      case 5 -> new Sum(grow(dice, below), grow(dice, below));
      case 6 -> new Distance(grow(dice, below), grow(dice, below));
      case 7 -> new Product(grow(dice, below), grow(dice, below));
      case 8 -> new Least(grow(dice, below), grow(dice, below));
      case 9 -> new Greatest(grow(dice, below), grow(dice, below));
      case 10 -> new Xor(grow(dice, below), grow(dice, below));
      default -> new IfEven(grow(dice, below), grow(dice, below), grow(dice, below));
    };
  }
}
