package plaid.benchmarks.micro;

import com.github.oxo42.stateless4j.StateMachine;
import com.github.oxo42.stateless4j.StateMachineConfig;
import com.github.oxo42.stateless4j.triggers.TriggerWithParameters1;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** A ring of traffic lights, written with stateless4j. */
public final class StatelessLight {
  private enum Colour {
    RED,
    GREEN
  }

  private enum Trigger {
    CHANGE
  }

  private static final TriggerWithParameters1<String, Trigger> CHANGE_BY =
      new TriggerWithParameters1<>(Trigger.CHANGE, String.class);

  // The library's states hold no data, so entry actions keep it here.
  String stoppedBy = "nobody";
  String startedBy = "nobody";

  private final StateMachine<Colour, Trigger> machine;
  private StatelessLight next = this;

  private StatelessLight(boolean hasFields) {
    var config = new StateMachineConfig<Colour, Trigger>();
    var red = config.configure(Colour.RED).permit(Trigger.CHANGE, Colour.GREEN);
    var green = config.configure(Colour.GREEN).permit(Trigger.CHANGE, Colour.RED);
    if (hasFields) {
      red.onEntryFrom(CHANGE_BY, (String cause) -> stoppedBy = cause);
      green.onEntryFrom(CHANGE_BY, (String cause) -> startedBy = cause);
    }
    machine = new StateMachine<>(Colour.RED, config);
  }

  public static IntFunction<?> plain() {
    return ring(() -> new StatelessLight(false), light -> light.machine.fire(Trigger.CHANGE));
  }

  public static IntFunction<?> withFields() {
    return ring(() -> new StatelessLight(true), light -> light.machine.fire(CHANGE_BY, "timer"));
  }

  private static IntFunction<?> ring(
      Supplier<StatelessLight> make, Consumer<StatelessLight> change) {
    StatelessLight first = make.get();
    for (int i = 1; i < 7; i++) {
      StatelessLight light = make.get();
      light.next = first.next;
      first.next = light;
    }
    return count -> {
      StatelessLight light = first;
      for (int i = 0; i < count; i++) {
        change.accept(light);
        light = light.next;
      }
      return light;
    };
  }
}
