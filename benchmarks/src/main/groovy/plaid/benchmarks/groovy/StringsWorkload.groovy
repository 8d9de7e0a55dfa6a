package plaid.benchmarks.groovy

import static plaid.benchmarks.groovy.Dice.mix

import java.util.function.IntToLongFunction

/** Writes a text, counts its words and ranks them. */
class StringsWorkload implements IntToLongFunction {
    long applyAsLong(int size) {
        def counts = countWords(write(size))
        def words = new ArrayList(counts.keySet())
        words.sort { a, b -> counts.get(b) - counts.get(a) ?: a <=> b }
        def sum = 0
        for (word in words) {
            def line = word + ': ' + counts.get(word)
            sum = mix(sum, line.length() + line.codePointAt(0))
        }
        sum
    }

    def write(size) {
        def dice = new Dice()
        def syllables = ['ka', 'lo', 'mi', 'ren', 'tu', 'sha', 'vo', 'ne', 'pri', 'do']
        def text = new StringBuilder()
        for (def i = 0; i < size; i++) {
            def word = syllables[dice.roll(10)]
            while (word.length() < 7 && dice.roll(3) != 0) word += syllables[dice.roll(10)]
            text.append(word).append(' ')
        }
        text.toString()
    }

    def countWords(text) {
        def counts = new HashMap()
        def start = 0
        while (start < text.length()) {
            def end = text.indexOf(' ', start)
            def word = text.substring(start, end)
            counts.put(word, counts.getOrDefault(word, 0) + 1)
            start = end + 1
        }
        counts
    }
}
