package plaid.benchmarks.groovy

import static plaid.benchmarks.groovy.Dice.mix

import java.util.function.IntToLongFunction

/** Recursive calls, of a function and of a method, that do little else. */
class CallsWorkload implements IntToLongFunction {
    long applyAsLong(int size) {
        def towers = new Towers()
        towers.solve(size - 12, 0, 1, 2)
        fibonacci(size) + towers.trail
    }

    def fibonacci(n) { n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2) }
}

class Towers {
    def trail = 0

    def move(from, to) { trail = mix(trail, from * 3 + to) }

    def solve(discs, from, to, spare) {
        if (discs > 0) {
            solve(discs - 1, from, spare, to)
            move(from, to)
            solve(discs - 1, spare, to, from)
        }
    }
}
