// A search tree with its keys in the leaves. A node that changes kind returns its replacement.

import { Dice, mix } from "./dice.mjs";

class Empty {
  insert(k) { return new Leaf(k); }
  delete(k) { return this; }
  digest(sum) { return sum; }
}

class Leaf {
  constructor(key) { this.key = key; }

  insert(k) {
    if (k === this.key) return this;
    return k < this.key ? new Branch(k, this.key) : new Branch(this.key, k);
  }

  delete(k) { return k === this.key ? new Empty() : this; }
  digest(sum) { return mix(sum, this.key); }
}

class Branch {
  constructor(low, high) {
    this.pivot = high;
    this.left = new Leaf(low);
    this.right = new Leaf(high);
  }

  insert(k) {
    if (k < this.pivot) this.left = this.left.insert(k);
    else this.right = this.right.insert(k);
    return this;
  }

  delete(k) {
    if (k < this.pivot) this.left = this.left.delete(k);
    else this.right = this.right.delete(k);
    return this;
  }

  digest(sum) { return this.right.digest(this.left.digest(sum)); }
}

export function run(size) {
  const dice = new Dice();
  let root = new Empty();
  for (let i = 0; i < size; i++) {
    const key = dice.roll(20000);
    root = i % 3 === 2 ? root.delete(key) : root.insert(key);
  }
  return root.digest(0);
}
