package plaid.benchmarks.workloads;

/** A modem with two dimensions, each written with the State pattern. */
public final class Machine {
  private Link link = new Idle();
  private Power power = new Charging(0);
  private int delivered;
  private int cycles;

  private Machine() {}

  public static long run(int size) {
    Dice dice = new Dice();
    Machine modem = new Machine();
    for (int i = 0; i < size; i++) {
      modem.link.signal(modem, dice.roll(1000));
      modem.power.tick(modem);
    }
    return (long) modem.delivered + modem.cycles;
  }

  private interface Link {
    void signal(Machine modem, int n);
  }

  private static final class Idle implements Link {
    @Override
    public void signal(Machine modem, int n) {
      if (n % 4 == 0) {
        modem.link = new Dialing(1 + n % 3);
      }
    }
  }

  private static final class Dialing implements Link {
    private int attempts;

    Dialing(int attempts) {
      this.attempts = attempts;
    }

    @Override
    public void signal(Machine modem, int n) {
      attempts--;
      if (attempts == 0) {
        modem.link = new Online(1 + n % 64);
      }
    }
  }

  private static final class Online implements Link {
    private final int window;
    private int sent;

    Online(int window) {
      this.window = window;
    }

    @Override
    public void signal(Machine modem, int n) {
      sent += n % 16 * modem.power.rate();
      if (sent > window) {
        modem.delivered = Dice.mix(modem.delivered, sent);
        modem.link = new Idle();
      }
    }
  }

  private interface Power {
    int rate();

    void tick(Machine modem);
  }

  private static final class Charging implements Power {
    private int level;

    Charging(int level) {
      this.level = level;
    }

    @Override
    public int rate() {
      return 2;
    }

    @Override
    public void tick(Machine modem) {
      level += 17;
      if (level >= 100) {
        modem.power = new Draining(level);
      }
    }
  }

  private static final class Draining implements Power {
    private int charge;

    Draining(int charge) {
      this.charge = charge;
    }

    @Override
    public int rate() {
      return 1;
    }

    @Override
    public void tick(Machine modem) {
      charge -= 11;
      if (charge < 20) {
        modem.cycles++;
        modem.power = new Charging(charge);
      }
    }
  }
}
