// Pseudo-random numbers and checksums, the same in every language.

export class Dice {
  seed = 42;

  roll(bound) {
    this.seed = (this.seed * 1103 + 12345) % 1000003;
    return this.seed % bound;
  }
}

export function mix(sum, value) {
  return (sum * 31 + value) % 1000003;
}
