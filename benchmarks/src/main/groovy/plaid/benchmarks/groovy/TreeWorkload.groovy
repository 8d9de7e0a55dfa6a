package plaid.benchmarks.groovy

import static plaid.benchmarks.groovy.Dice.mix

import groovy.transform.TupleConstructor
import java.util.function.IntToLongFunction

/** A search tree with its keys in the leaves. A node that changes kind returns its replacement. */
class TreeWorkload implements IntToLongFunction {
    long applyAsLong(int size) {
        def dice = new Dice()
        def root = new Empty()
        for (def i = 0; i < size; i++) {
            def key = dice.roll(20000)
            root = i % 3 == 2 ? root.delete(key) : root.insert(key)
        }
        root.digest(0)
    }
}

class Empty {
    def insert(k) { new Leaf(k) }
    def delete(k) { this }
    def digest(sum) { sum }
}

@TupleConstructor
class Leaf {
    def key

    def insert(k) {
        if (k == key) return this
        k < key ? new Branch(k, key) : new Branch(key, k)
    }

    def delete(k) { k == key ? new Empty() : this }
    def digest(sum) { mix(sum, key) }
}

class Branch {
    def pivot, left, right

    Branch(low, high) {
        pivot = high
        left = new Leaf(low)
        right = new Leaf(high)
    }

    def insert(k) {
        if (k < pivot) left = left.insert(k)
        else right = right.insert(k)
        this
    }

    def delete(k) {
        if (k < pivot) left = left.delete(k)
        else right = right.delete(k)
        this
    }

    def digest(sum) { right.digest(left.digest(sum)) }
}
