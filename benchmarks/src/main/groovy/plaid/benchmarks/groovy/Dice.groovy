package plaid.benchmarks.groovy

/** Pseudo-random numbers and checksums, the same in every language. */
class Dice {
    def seed = 42

    def roll(bound) {
        seed = (seed * 1103 + 12345) % 1000003
        seed % bound
    }

    static mix(sum, value) { (sum * 31 + value) % 1000003 }
}
