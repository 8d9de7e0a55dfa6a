package plaid.benchmarks.groovy

import static plaid.benchmarks.groovy.Dice.mix

import java.util.function.IntToLongFunction

/** An evaluator over twelve kinds of expression. It tests with instanceof, as the Java does. */
class MatchingWorkload implements IntToLongFunction {
    long applyAsLong(int size) {
        def expr = grow(new Dice(), 11)
        def sum = 0
        for (def x = 0; x < size; x++) sum = mix(sum, evaluate(expr, x % 10007))
        sum
    }

    def evaluate(e, x) {
        if (e instanceof Constant) return e.value
        if (e instanceof Variable) return x
        if (e instanceof Successor) return evaluate(e.operand, x) + 1
        if (e instanceof Half) return evaluate(e.operand, x) >> 1
        if (e instanceof Squared) {
            def v = evaluate(e.operand, x)
            return v * v % 10007
        }
        if (e instanceof Sum) return (evaluate(e.left, x) + evaluate(e.right, x)) % 10007
        if (e instanceof Distance) return Math.abs(evaluate(e.left, x) - evaluate(e.right, x))
        if (e instanceof Product) return evaluate(e.left, x) * evaluate(e.right, x) % 10007
        if (e instanceof Least) return Math.min(evaluate(e.left, x), evaluate(e.right, x))
        if (e instanceof Greatest) return Math.max(evaluate(e.left, x), evaluate(e.right, x))
        if (e instanceof Xor) return evaluate(e.left, x) ^ evaluate(e.right, x)
        if (e instanceof IfEven) return evaluate(e.test, x) % 2 == 0 ? evaluate(e.left, x) : evaluate(e.right, x)
        throw new AssertionError(e)
    }

    def grow(dice, depth) {
        def child = { grow(dice, depth - 1) }
        switch (depth == 0 ? dice.roll(2) : 2 + dice.roll(10)) {
            case 0: return new Constant(value: dice.roll(10007))
            case 1: return new Variable()
            case 2: return new Successor(operand: child())
            case 3: return new Half(operand: child())
            case 4: return new Squared(operand: child())
            case 5: return new Sum(left: child(), right: child())
            case 6: return new Distance(left: child(), right: child())
            case 7: return new Product(left: child(), right: child())
            case 8: return new Least(left: child(), right: child())
            case 9: return new Greatest(left: child(), right: child())
            case 10: return new Xor(left: child(), right: child())
            default: return new IfEven(test: child(), left: child(), right: child())
        }
    }
}

class Constant { def value }
class Variable {}
class Successor { def operand }
class Half { def operand }
class Squared { def operand }
class Sum { def left, right }
class Distance { def left, right }
class Product { def left, right }
class Least { def left, right }
class Greatest { def left, right }
class Xor { def left, right }
class IfEven { def test, left, right }
