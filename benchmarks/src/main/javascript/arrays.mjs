// Loops over arrays: a sieve, and the longest common subsequence of two sequences.

import { Dice, mix } from "./dice.mjs";

function countPrimes(limit) {
  const composite = new Uint8Array(limit);
  let count = 0;
  for (let n = 2; n < limit; n++) {
    if (!composite[n]) {
      count++;
      for (let multiple = n + n; multiple < limit; multiple += n) composite[multiple] = 1;
    }
  }
  return count;
}

function commonLength(a, b) {
  let above = new Int32Array(b.length + 1);
  let row = new Int32Array(b.length + 1);
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) {
      row[j + 1] = a[i] === b[j] ? above[j] + 1 : Math.max(row[j], above[j + 1]);
    }
    [row, above] = [above, row];
  }
  return above[b.length];
}

export function run(size) {
  const dice = new Dice();
  const a = Int32Array.from({ length: size }, () => dice.roll(8));
  const b = Int32Array.from({ length: size }, () => dice.roll(8));
  return mix(countPrimes(size * 300), commonLength(a, b));
}
