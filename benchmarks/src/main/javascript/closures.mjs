// Pipelines built from closures: a source is a function that pushes its values into a sink.

import { Dice, mix } from "./dice.mjs";

const range = (from, to) => (sink) => {
  for (let i = from; i < to; i++) sink(i);
};

const mapped = (source, f) => (sink) => source((x) => sink(f(x)));

const filtered = (source, keep) => (sink) => source((x) => { if (keep(x)) sink(x); });

const compose = (f, g) => (x) => g(f(x));

function fold(source, start, f) {
  let result = start;
  source((x) => { result = f(result, x); });
  return result;
}

export function run(size) {
  const dice = new Dice();
  return fold(range(0, size), 0, (sum, round) => {
    const factor = 1 + dice.roll(50);
    const divisor = 2 + dice.roll(5);
    const scaled = mapped(range(0, 40), compose((x) => x * factor, (x) => x + round));
    return fold(filtered(scaled, (x) => x % divisor !== 0), sum, mix);
  });
}
