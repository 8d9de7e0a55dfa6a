package plaid.benchmarks.workloads;

import java.util.Arrays;

/** One call and one field read that each meet eight kinds of object. */
public final class Shapes {
  private Shapes() {}

  public static long run(int size) {
    Dice dice = new Dice();
    Figure[] figures = new Figure[1000];
    Arrays.setAll(figures, i -> draw(dice));
    int sum = 0;
    for (int i = 0; i < size; i++) {
      Figure figure = figures[i % 1000];
      sum = Dice.mix(sum, figure.area() + figure.layer);
    }
    return sum;
  }

  private static Figure draw(Dice dice) {
    int kind = dice.roll(8);
    int z = dice.roll(10);
    int a = dice.roll(100);
    int b = dice.roll(100);
    return switch (kind) {
      case 0 -> new Dot(z);
      case 1 -> new Line(z, a);
      case 2 -> new Square(z, a);
      case 3 -> new Rectangle(z, a, b);
      case 4 -> new Triangle(z, a, b);
      case 5 -> new Circle(z, a);
      case 6 -> new Trapezium(z, a, a + z, b);
      default -> new Frame(z, a, b);
    };
  }

  private abstract static class Figure {
    final int layer;

    Figure(int layer) {
      this.layer = layer;
    }

    abstract int area();
  }

  private static final class Dot extends Figure {
    Dot(int layer) {
      super(layer);
    }

    @Override
    int area() {
      return 1;
    }
  }

  private static final class Line extends Figure {
    private final int length;

    Line(int layer, int length) {
      super(layer);
      this.length = length;
    }

    @Override
    int area() {
      return length;
    }
  }

  private static final class Square extends Figure {
    private final int side;

    Square(int layer, int side) {
      super(layer);
      this.side = side;
    }

    @Override
    int area() {
      return side * side;
    }
  }

  private static final class Rectangle extends Figure {
    private final int width;
    private final int height;

    Rectangle(int layer, int width, int height) {
      super(layer);
      this.width = width;
      this.height = height;
    }

    @Override
    int area() {
      return width * height;
    }
  }

  private static final class Triangle extends Figure {
    private final int base;
    private final int height;

    Triangle(int layer, int base, int height) {
      super(layer);
      this.base = base;
      this.height = height;
    }

    @Override
    int area() {
      return base * height / 2;
    }
  }

  private static final class Circle extends Figure {
    private final int radius;

    Circle(int layer, int radius) {
      super(layer);
      this.radius = radius;
    }

    @Override
    int area() {
      return radius * radius * 355 / 113;
    }
  }

  private static final class Trapezium extends Figure {
    private final int top;
    private final int bottom;
    private final int height;

    Trapezium(int layer, int top, int bottom, int height) {
      super(layer);
      this.top = top;
      this.bottom = bottom;
      this.height = height;
    }

    @Override
    int area() {
      return (top + bottom) * height / 2;
    }
  }

  private static final class Frame extends Figure {
    private final int side;
    private final int border;

    Frame(int layer, int side, int border) {
      super(layer);
      this.side = side;
      this.border = border;
    }

    @Override
    int area() {
      return 4 * border * (side + border);
    }
  }
}
