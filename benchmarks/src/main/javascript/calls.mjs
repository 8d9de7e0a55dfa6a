// Recursive calls, of a function and of a method, that do little else.

import { mix } from "./dice.mjs";

function fibonacci(n) {
  return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

class Towers {
  trail = 0;

  move(from, to) { this.trail = mix(this.trail, from * 3 + to); }

  solve(discs, from, to, spare) {
    if (discs > 0) {
      this.solve(discs - 1, from, spare, to);
      this.move(from, to);
      this.solve(discs - 1, spare, to, from);
    }
  }
}

export function run(size) {
  const towers = new Towers();
  towers.solve(size - 12, 0, 1, 2);
  return fibonacci(size) + towers.trail;
}
