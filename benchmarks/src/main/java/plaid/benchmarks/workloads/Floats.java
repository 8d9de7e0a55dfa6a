package plaid.benchmarks.workloads;

/** Bodies that attract one another in a plane, with their positions and speeds in fields. */
public final class Floats {
  private Floats() {}

  public static long run(int size) {
    Dice dice = new Dice();
    Body[] bodies = new Body[12];
    for (int i = 0; i < bodies.length; i++) {
      bodies[i] =
          new Body(dice.roll(100) / 10.0, dice.roll(100) / 10.0, 1.0 + dice.roll(100) / 50.0);
    }
    for (int step = 0; step < size; step++) {
      advance(bodies, 0.01);
    }
    double energy = 0;
    for (Body body : bodies) {
      energy += body.energy();
    }
    return (long) (energy * 1e6);
  }

  private static void advance(Body[] bodies, double dt) {
    for (int i = 0; i < bodies.length; i++) {
      Body body = bodies[i];
      for (int j = i + 1; j < bodies.length; j++) {
        body.attract(bodies[j], dt);
      }
      body.drift(dt);
    }
  }

  private static final class Body {
    private final double mass;
    private double x;
    private double y;
    private double vx;
    private double vy;

    Body(double x, double y, double mass) {
      this.x = x;
      this.y = y;
      this.mass = mass;
    }

    void attract(Body other, double dt) {
      double dx = other.x - x;
      double dy = other.y - y;
      double squared = dx * dx + dy * dy + 0.5;
      double pull = dt / (squared * Math.sqrt(squared));
      vx += dx * other.mass * pull;
      vy += dy * other.mass * pull;
      other.vx -= dx * mass * pull;
      other.vy -= dy * mass * pull;
    }

    void drift(double dt) {
      x += vx * dt;
      y += vy * dt;
    }

    double energy() {
      return 0.5 * mass * (vx * vx + vy * vy);
    }
  }
}
