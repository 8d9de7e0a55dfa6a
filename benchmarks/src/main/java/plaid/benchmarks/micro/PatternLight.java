package plaid.benchmarks.micro;

import java.util.function.IntFunction;

/** A ring of traffic lights, written with the State pattern. */
public final class PatternLight {
  private Colour colour;
  private PatternLight next = this;

  private PatternLight(Colour colour) {
    this.colour = colour;
  }

  /** Lights whose states have no fields, and so can be shared. */
  public static IntFunction<?> plain() {
    return ring(Shared.RED)::repeat;
  }

  /** Lights whose states each hold who asked for them. */
  public static IntFunction<?> withFields() {
    return ring(new Stop("nobody"))::repeat;
  }

  private static PatternLight ring(Colour start) {
    PatternLight first = new PatternLight(start);
    for (int i = 1; i < 7; i++) {
      PatternLight light = new PatternLight(start);
      light.next = first.next;
      first.next = light;
    }
    return first;
  }

  private PatternLight repeat(int count) {
    PatternLight light = this;
    for (int i = 0; i < count; i++) {
      light.colour.change(light, "timer");
      light = light.next;
    }
    return light;
  }

  private interface Colour {
    void change(PatternLight light, String cause);
  }

  private enum Shared implements Colour {
    RED {
      @Override
      public void change(PatternLight light, String cause) {
        light.colour = GREEN;
      }
    },
    GREEN {
      @Override
      public void change(PatternLight light, String cause) {
        light.colour = RED;
      }
    }
  }

  private record Stop(String stoppedBy) implements Colour {
    @Override
    public void change(PatternLight light, String cause) {
      light.colour = new Go(cause);
    }
  }

  private record Go(String startedBy) implements Colour {
    @Override
    public void change(PatternLight light, String cause) {
      light.colour = new Stop(cause);
    }
  }
}
