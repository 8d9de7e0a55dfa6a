package plaid.benchmarks.groovy

import java.util.function.IntToLongFunction

/** Bodies that attract one another. The suffix d keeps the numbers from being BigDecimals. */
class FloatsWorkload implements IntToLongFunction {
    long applyAsLong(int size) {
        def dice = new Dice()
        def bodies = (0..<12).collect {
            new Body(x: dice.roll(100) / 10d, y: dice.roll(100) / 10d, mass: 1d + dice.roll(100) / 50d)
        }
        size.times { advance(bodies, 0.01d) }
        (bodies.sum { it.energy() } * 1e6d) as long
    }

    def advance(bodies, dt) {
        for (def i = 0; i < bodies.size(); i++) {
            def body = bodies[i]
            for (def j = i + 1; j < bodies.size(); j++) body.attract(bodies[j], dt)
            body.drift(dt)
        }
    }
}

class Body {
    def x, y, mass
    def vx = 0d
    def vy = 0d

    def attract(other, dt) {
        def dx = other.x - x
        def dy = other.y - y
        def squared = dx * dx + dy * dy + 0.5d
        def pull = dt / (squared * Math.sqrt(squared))
        vx += dx * other.mass * pull
        vy += dy * other.mass * pull
        other.vx -= dx * mass * pull
        other.vy -= dy * mass * pull
    }

    def drift(dt) {
        x += vx * dt
        y += vy * dt
    }

    def energy() { 0.5d * mass * (vx * vx + vy * vy) }
}
