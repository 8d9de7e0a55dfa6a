// A modem with two dimensions, each written with the State pattern.

import { Dice, mix } from "./dice.mjs";

class Idle {
  signal(modem, n) {
    if (n % 4 === 0) modem.link = new Dialing(1 + (n % 3));
  }
}

class Dialing {
  constructor(attempts) { this.attempts = attempts; }

  signal(modem, n) {
    this.attempts--;
    if (this.attempts === 0) modem.link = new Online(1 + (n % 64));
  }
}

class Online {
  constructor(window) {
    this.window = window;
    this.sent = 0;
  }

  signal(modem, n) {
    this.sent += (n % 16) * modem.power.rate();
    if (this.sent > this.window) {
      modem.delivered = mix(modem.delivered, this.sent);
      modem.link = new Idle();
    }
  }
}

class Charging {
  constructor(level) { this.level = level; }

  rate() { return 2; }

  tick(modem) {
    this.level += 17;
    if (this.level >= 100) modem.power = new Draining(this.level);
  }
}

class Draining {
  constructor(charge) { this.charge = charge; }

  rate() { return 1; }

  tick(modem) {
    this.charge -= 11;
    if (this.charge < 20) {
      modem.cycles++;
      modem.power = new Charging(this.charge);
    }
  }
}

export function run(size) {
  const dice = new Dice();
  const modem = { link: new Idle(), power: new Charging(0), delivered: 0, cycles: 0 };
  for (let i = 0; i < size; i++) {
    modem.link.signal(modem, dice.roll(1000));
    modem.power.tick(modem);
  }
  return modem.delivered + modem.cycles;
}
