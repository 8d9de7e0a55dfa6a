// One call and one field read that each meet eight kinds of object.

import { Dice, mix } from "./dice.mjs";

class Figure {
  constructor(layer) { this.layer = layer; }
}

class Dot extends Figure {
  area() { return 1; }
}

class Line extends Figure {
  constructor(layer, length) {
    super(layer);
    this.length = length;
  }

  area() { return this.length; }
}

class Square extends Figure {
  constructor(layer, side) {
    super(layer);
    this.side = side;
  }

  area() { return this.side * this.side; }
}

class Rectangle extends Figure {
  constructor(layer, width, height) {
    super(layer);
    this.width = width;
    this.height = height;
  }

  area() { return this.width * this.height; }
}

class Triangle extends Figure {
  constructor(layer, base, height) {
    super(layer);
    this.base = base;
    this.height = height;
  }

  area() { return Math.trunc(this.base * this.height / 2); }
}

class Circle extends Figure {
  constructor(layer, radius) {
    super(layer);
    this.radius = radius;
  }

  area() { return Math.trunc(this.radius * this.radius * 355 / 113); }
}

class Trapezium extends Figure {
  constructor(layer, top, bottom, height) {
    super(layer);
    this.top = top;
    this.bottom = bottom;
    this.height = height;
  }

  area() { return Math.trunc((this.top + this.bottom) * this.height / 2); }
}

class Frame extends Figure {
  constructor(layer, side, border) {
    super(layer);
    this.side = side;
    this.border = border;
  }

  area() { return 4 * this.border * (this.side + this.border); }
}

function draw(dice) {
  const kind = dice.roll(8);
  const z = dice.roll(10);
  const a = dice.roll(100);
  const b = dice.roll(100);
  switch (kind) {
    case 0: return new Dot(z);
    case 1: return new Line(z, a);
    case 2: return new Square(z, a);
    case 3: return new Rectangle(z, a, b);
    case 4: return new Triangle(z, a, b);
    case 5: return new Circle(z, a);
    case 6: return new Trapezium(z, a, a + z, b);
    default: return new Frame(z, a, b);
  }
}

export function run(size) {
  const dice = new Dice();
  const figures = Array.from({ length: 1000 }, () => draw(dice));
  let sum = 0;
  for (let i = 0; i < size; i++) {
    const figure = figures[i % 1000];
    sum = mix(sum, figure.area() + figure.layer);
  }
  return sum;
}
