package plaid.benchmarks.groovy

import static plaid.benchmarks.groovy.Dice.mix

import java.util.function.IntToLongFunction

/** One call and one field read that each meet eight kinds of object. */
class ShapesWorkload implements IntToLongFunction {
    long applyAsLong(int size) {
        def dice = new Dice()
        def figures = (0..<1000).collect { draw(dice) }
        def sum = 0
        for (def i = 0; i < size; i++) {
            def figure = figures[i % 1000]
            sum = mix(sum, figure.area() + figure.layer)
        }
        sum
    }

    def draw(dice) {
        def kind = dice.roll(8)
        def z = dice.roll(10)
        def a = dice.roll(100)
        def b = dice.roll(100)
        switch (kind) {
            case 0: return new Dot(layer: z)
            case 1: return new Line(layer: z, length: a)
            case 2: return new Square(layer: z, side: a)
            case 3: return new Rectangle(layer: z, width: a, height: b)
            case 4: return new Triangle(layer: z, base: a, height: b)
            case 5: return new Circle(layer: z, radius: a)
            case 6: return new Trapezium(layer: z, top: a, bottom: a + z, height: b)
            default: return new Frame(layer: z, side: a, border: b)
        }
    }
}

abstract class Figure { def layer }

class Dot extends Figure {
    def area() { 1 }
}

class Line extends Figure {
    def length
    def area() { length }
}

class Square extends Figure {
    def side
    def area() { side * side }
}

class Rectangle extends Figure {
    def width, height
    def area() { width * height }
}

class Triangle extends Figure {
    def base, height
    def area() { (base * height).intdiv(2) }
}

class Circle extends Figure {
    def radius
    def area() { (radius * radius * 355).intdiv(113) }
}

class Trapezium extends Figure {
    def top, bottom, height
    def area() { ((top + bottom) * height).intdiv(2) }
}

class Frame extends Figure {
    def side, border
    def area() { 4 * border * (side + border) }
}
