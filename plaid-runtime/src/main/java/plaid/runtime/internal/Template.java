package plaid.runtime.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Lookup;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;

/**
 * The structure of a state: its object value, and the steps that initialise it. What differs from
 * one evaluation of a state expression to the next is in the {@link Proto}, so plans are cached by
 * template.
 */
final class Template {
  private static final AtomicInteger SERIAL = new AtomicInteger();

  final ObjectValue value;
  final List<Step> steps;
  final Lifetime lifetime;
  final int[] suppliedSteps;
  final boolean computes;
  final boolean isModule;
  final int serial = SERIAL.getAndIncrement();
  final Plans plans = new Plans();

  /**
   * What {@code new} yields instead of an object, for {@code True}, {@code False} and {@code Unit}.
   */
  final @Nullable Object builtIn;

  /** The computed steps in order, if none needs its frame; else null. */
  final int @Nullable [] independentSteps;

  /** The plan that {@link #creation} gives, once it has. */
  @Nullable Plan knownCreation;

  private @Nullable List<List<Reading>> readings;

  /**
   * Where an initialiser finds a field that it mentions.
   *
   * @param step the step whose value it sees, or {@link Member#NONE}
   * @param field the field in the finished state, if it is still there
   */
  record Reading(String name, int step, @Nullable Located field) {}

  Template(ObjectValue value, List<Step> steps, Lifetime atMost) {
    this.value = value;
    this.steps = List.copyOf(steps);
    this.lifetime = Lifetime.of(value).shortest(atMost);
    this.isModule = ModuleInstance.isModule(value);
    this.builtIn = BuiltIns.valueOf(value);
    this.suppliedSteps = indices(Step.Kind.SUPPLIED);
    int[] independent = indices(Step.Kind.INDEPENDENT);
    boolean needsFrame = indices(Step.Kind.COMPUTED).length > 0;
    this.computes = needsFrame || independent.length > 0;
    this.independentSteps = needsFrame ? null : independent;
  }

  private int[] indices(Step.Kind kind) {
    int[] found = new int[steps.size()];
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      if (steps.get(i).kind() == kind) {
        found[count++] = i;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The plan that makes an object of this state alone. */
  Plan creation() {
    Plan plan = knownCreation;
    if (plan == null) {
      plan = Plan.creation(this);
      knownCreation = plan;
    }
    return plan;
  }

  Reading reading(int step, int mention) {
    List<List<Reading>> all = readings;
    if (all == null) {
      all = resolveMentions();
      readings = all;
    }
    return all.get(step).get(mention);
  }

  /**
   * An initialiser that waited sees the fields as they end up; any other, as they were before it.
   */
  private List<List<Reading>> resolveMentions() {
    Map<String, Located> visible = Lookup.visible(value);
    Map<Integer, Located> byStep = new HashMap<>();
    for (Located located : value.members()) {
      byStep.put(located.member().step(), located);
    }
    List<List<Reading>> all = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      List<Reading> ofStep = new ArrayList<>();
      for (Step.Mention mention : steps.get(i).mentions()) {
        Located field = visible.get(mention.name());
        int source = mention.step();
        if (source != Member.NONE && !steps.get(i).waits()) {
          field = byStep.getOrDefault(source, field);
        } else if (field != null
            && field.member().step() != Member.NONE
            && field.member().step() != i) {
          source = field.member().step();
        }
        ofStep.add(new Reading(mention.name(), source, field));
      }
      all.add(List.copyOf(ofStep));
    }
    return List.copyOf(all);
  }
}
