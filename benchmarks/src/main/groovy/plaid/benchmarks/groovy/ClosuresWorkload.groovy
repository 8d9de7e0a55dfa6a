package plaid.benchmarks.groovy

import static plaid.benchmarks.groovy.Dice.mix

import java.util.function.IntToLongFunction

/** Pipelines built from closures: a source is a function that pushes its values into a sink. */
class ClosuresWorkload implements IntToLongFunction {
    long applyAsLong(int size) {
        def dice = new Dice()
        fold(range(0, size), 0) { sum, round ->
            def factor = 1 + dice.roll(50)
            def divisor = 2 + dice.roll(5)
            def scaled = mapped(range(0, 40), compose({ x -> x * factor }, { x -> x + round }))
            fold(filtered(scaled) { x -> x % divisor != 0 }, sum) { total, x -> mix(total, x) }
        }
    }

    def range(from, to) {
        return { sink -> for (def i = from; i < to; i++) sink(i) }
    }

    def mapped(source, f) {
        return { sink -> source { x -> sink(f(x)) } }
    }

    def filtered(source, keep) {
        return { sink -> source { x -> if (keep(x)) sink(x) } }
    }

    def compose(f, g) {
        return { x -> g(f(x)) }
    }

    def fold(source, start, f) {
        def result = start
        source { x -> result = f(result, x) }
        result
    }
}
