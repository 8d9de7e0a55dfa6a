package plaid.benchmarks.groovy

import static plaid.benchmarks.groovy.Dice.mix

import java.util.function.IntToLongFunction

/** Loops over arrays: a sieve, and the longest common subsequence of two sequences. */
class ArraysWorkload implements IntToLongFunction {
    long applyAsLong(int size) {
        def dice = new Dice()
        def a = (0..<size).collect { dice.roll(8) } as int[]
        def b = (0..<size).collect { dice.roll(8) } as int[]
        mix(countPrimes(size * 300), commonLength(a, b))
    }

    def countPrimes(limit) {
        def composite = new boolean[limit]
        def count = 0
        for (def n = 2; n < limit; n++) {
            if (!composite[n]) {
                count++
                for (def multiple = n + n; multiple < limit; multiple += n) composite[multiple] = true
            }
        }
        count
    }

    def commonLength(a, b) {
        def above = new int[b.length + 1]
        def row = new int[b.length + 1]
        for (def i = 0; i < a.length; i++) {
            for (def j = 0; j < b.length; j++) {
                row[j + 1] = a[i] == b[j] ? above[j] + 1 : Math.max(row[j], above[j + 1])
            }
            def finished = row
            row = above
            above = finished
        }
        above[b.length]
    }
}
