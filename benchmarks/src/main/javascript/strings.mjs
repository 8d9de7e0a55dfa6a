// Writes a text, counts its words and ranks them.

import { Dice, mix } from "./dice.mjs";

function write(size) {
  const dice = new Dice();
  const syllables = ["ka", "lo", "mi", "ren", "tu", "sha", "vo", "ne", "pri", "do"];
  let text = "";
  for (let i = 0; i < size; i++) {
    let word = syllables[dice.roll(10)];
    while (word.length < 7 && dice.roll(3) !== 0) word += syllables[dice.roll(10)];
    text += word + " ";
  }
  return text;
}

function countWords(text) {
  const counts = new Map();
  let start = 0;
  while (start < text.length) {
    const end = text.indexOf(" ", start);
    const word = text.substring(start, end);
    counts.set(word, (counts.get(word) ?? 0) + 1);
    start = end + 1;
  }
  return counts;
}

export function run(size) {
  const counts = countWords(write(size));
  const words = [...counts.keys()];
  words.sort((a, b) => counts.get(b) - counts.get(a) || (a < b ? -1 : 1));
  let sum = 0;
  for (const word of words) {
    const line = `${word}: ${counts.get(word)}`;
    sum = mix(sum, line.length + line.codePointAt(0));
  }
  return sum;
}
