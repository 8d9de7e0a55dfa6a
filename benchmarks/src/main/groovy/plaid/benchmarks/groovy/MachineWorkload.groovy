package plaid.benchmarks.groovy

import static plaid.benchmarks.groovy.Dice.mix

import groovy.transform.TupleConstructor
import java.util.function.IntToLongFunction

/** A modem with two dimensions, each written with the State pattern. */
class MachineWorkload implements IntToLongFunction {
    long applyAsLong(int size) {
        def dice = new Dice()
        def modem = new Modem()
        for (def i = 0; i < size; i++) {
            modem.link.signal(modem, dice.roll(1000))
            modem.power.tick(modem)
        }
        modem.delivered + modem.cycles
    }
}

class Modem {
    def link = new Idle()
    def power = new Charging(0)
    def delivered = 0
    def cycles = 0
}

class Idle {
    def signal(modem, n) {
        if (n % 4 == 0) modem.link = new Dialing(1 + n % 3)
    }
}

@TupleConstructor
class Dialing {
    def attempts

    def signal(modem, n) {
        attempts--
        if (attempts == 0) modem.link = new Online(1 + n % 64)
    }
}

class Online {
    def window
    def sent = 0

    Online(window) { this.window = window }

    def signal(modem, n) {
        sent += n % 16 * modem.power.rate()
        if (sent > window) {
            modem.delivered = mix(modem.delivered, sent)
            modem.link = new Idle()
        }
    }
}

@TupleConstructor
class Charging {
    def level

    def rate() { 2 }

    def tick(modem) {
        level += 17
        if (level >= 100) modem.power = new Draining(level)
    }
}

@TupleConstructor
class Draining {
    def charge

    def rate() { 1 }

    def tick(modem) {
        charge -= 11
        if (charge < 20) {
            modem.cycles++
            modem.power = new Charging(charge)
        }
    }
}
