// Bodies that attract one another in a plane, with their positions and speeds in fields.

import { Dice } from "./dice.mjs";

class Body {
  constructor(x, y, mass) {
    this.x = x;
    this.y = y;
    this.mass = mass;
    this.vx = 0;
    this.vy = 0;
  }

  attract(other, dt) {
    const dx = other.x - this.x;
    const dy = other.y - this.y;
    const squared = dx * dx + dy * dy + 0.5;
    const pull = dt / (squared * Math.sqrt(squared));
    this.vx += dx * other.mass * pull;
    this.vy += dy * other.mass * pull;
    other.vx -= dx * this.mass * pull;
    other.vy -= dy * this.mass * pull;
  }

  drift(dt) {
    this.x += this.vx * dt;
    this.y += this.vy * dt;
  }

  energy() { return 0.5 * this.mass * (this.vx * this.vx + this.vy * this.vy); }
}

function advance(bodies, dt) {
  for (let i = 0; i < bodies.length; i++) {
    const body = bodies[i];
    for (let j = i + 1; j < bodies.length; j++) body.attract(bodies[j], dt);
    body.drift(dt);
  }
}

export function run(size) {
  const dice = new Dice();
  const place = () => new Body(dice.roll(100) / 10, dice.roll(100) / 10, 1 + dice.roll(100) / 50);
  const bodies = Array.from({ length: 12 }, place);
  for (let step = 0; step < size; step++) advance(bodies, 0.01);
  return Math.trunc(bodies.reduce((sum, body) => sum + body.energy(), 0) * 1e6);
}
