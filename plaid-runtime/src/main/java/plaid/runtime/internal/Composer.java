package plaid.runtime.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plaid.runtime.CompositionException;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Lookup;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Part;
import plaid.runtime.internal.model.Privates;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.model.TraitOperations;
import plaid.runtime.internal.value.Descriptions;

/** Evaluates a {@link Term} over its inputs, to a {@link Template}. */
final class Composer {
  /**
   * Where a run of a proto's values comes from.
   *
   * @param input the index of an input, or {@link Member#NONE} for the constant
   * @param spread whether the input is a state, all of whose values are taken
   */
  record Origin(int input, boolean spread, @Nullable Object constant) {}

  /**
   * What a term came to.
   *
   * @param keys for each input, what another input must have to give the same template: its
   *     template, its tag, or null if anything will do
   */
  record Result(Template template, List<Origin> origins, List<@Nullable Object> keys) {}

  private final Object[] inputs;
  private final List<Step> steps = new ArrayList<>();
  private final List<Origin> origins = new ArrayList<>();
  private final List<@Nullable Object> keys = new ArrayList<>();

  /** The fields so far, which an initialiser's mentions refer to. */
  private final Map<String, Member> earlier = new HashMap<>();

  /** The private keys that the term itself declares, and the fields that it has accessed. */
  private final Set<String> ownKeys = new HashSet<>();

  private final Map<String, Member> accessed = new LinkedHashMap<>();

  /** The open keys of the operands so far, and the term's own. */
  private final Set<String> takenKeys = new HashSet<>();

  private Lifetime lifetime;

  private Composer(Object[] inputs, Lifetime lifetime) {
    this.inputs = inputs;
    this.lifetime = lifetime;
  }

  static Result compose(Term term, Object[] inputs, Lifetime lifetime) {
    Composer composer = new Composer(inputs, lifetime);
    composer.findOwnKeys(term);
    composer.takenKeys.addAll(composer.ownKeys);
    ObjectValue value = composer.withAccessed(composer.evaluate(term, false));
    return new Result(
        new Template(value, composer.steps, composer.lifetime), composer.origins, composer.keys);
  }

  private void findOwnKeys(@Nullable Term term) {
    List<Entry> entries = List.of();
    if (term instanceof Term.Members block) {
      entries = block.entries();
    } else if (term instanceof Term.Specialization specialization) {
      entries = specialization.entries();
      findOwnKeys(specialization.base());
    } else if (term instanceof Term.Composition composition) {
      composition.parts().forEach(this::findOwnKeys);
    } else if (term instanceof Term.Declaration declaration) {
      findOwnKeys(declaration.parent());
      findOwnKeys(declaration.body());
    }
    for (Entry entry : entries) {
      if (entry.hidden || entry.source == Entry.Source.ACCESS) {
        ownKeys.add(entry.hidden ? entry.name : String.valueOf(entry.operand));
      }
    }
  }

  private ObjectValue withAccessed(ObjectValue value) {
    ObjectValue whole = value.with(new ObjectValue(List.copyOf(accessed.values())));
    accessed.clear();
    return whole;
  }

  private ObjectValue evaluate(Term term, boolean isParent) {
    if (term instanceof Term.Members block) {
      List<Part> members = new ArrayList<>();
      for (Entry entry : block.entries()) {
        members.add(member(entry));
      }
      return new ObjectValue(members);
    } else if (term instanceof Term.Specialization specialization) {
      int firstStep = steps.size();
      ObjectValue value = evaluate(specialization.base(), isParent);
      for (Entry entry : specialization.entries()) {
        value = specialize(value, entry, firstStep);
      }
      return value;
    } else if (term instanceof Term.Composition composition) {
      ObjectValue value = ObjectValue.EMPTY;
      for (Term part : composition.parts()) {
        value = value.with(evaluate(part, false));
      }
      return Privates.seal(value, ownKeys::contains);
    } else if (term instanceof Term.Declaration declaration) {
      Tag tag = (Tag) inputs[keys.size()];
      keys.add(tag);
      ObjectValue parent =
          declaration.parent() == null ? null : evaluate(declaration.parent(), true);
      ObjectValue body = Privates.seal(evaluate(declaration.body(), false), ownKeys::contains);
      return TraitOperations.declare(tag, parent, withAccessed(body));
    }
    return operand(isParent);
  }

  private ObjectValue operand(boolean isParent) {
    int input = keys.size();
    Proto proto =
        isParent && inputs[input] instanceof Class<?> type
            ? JavaInterfaces.asRoot(type)
            : Proto.of(inputs[input]);
    int offset = steps.size();
    keys.add(proto.template());
    origins.add(new Origin(input, true, null));
    lifetime = lifetime.shortest(proto.template().lifetime);
    for (Step step : proto.template().steps) {
      steps.add(step.shifted(offset));
    }
    // Copying every member also keeps those of a state that is composed twice apart.
    ObjectValue value =
        proto
            .template()
            .value
            .mapMembers(
                m ->
                    m.placed(
                        m.step() == Member.NONE ? Member.NONE : m.step() + offset, Member.NONE));
    value = separate(value, offset);
    for (Located located : Lookup.visible(value).values()) {
      remember(located.member());
    }
    return value;
  }

  /** Gives a stateval that is composed a second time private fields of its own. */
  private ObjectValue separate(ObjectValue operand, int firstStep) {
    List<Member> members = new ArrayList<>();
    for (Located located : operand.members()) {
      members.add(located.member());
    }
    Set<String> open = Privates.openKeys(members);
    Map<String, String> renaming = Privates.separation(open, takenKeys);
    takenKeys.addAll(open);
    if (renaming.isEmpty()) {
      return operand;
    }
    takenKeys.addAll(renaming.values());
    renaming.forEach(
        (from, to) ->
            steps.subList(firstStep, steps.size()).replaceAll(step -> step.renamed(from, to)));
    return operand.mapMembers(member -> Privates.rekey(member, renaming));
  }

  private ObjectValue specialize(ObjectValue value, Entry entry, int firstStep) {
    if (entry.source == Entry.Source.REMOVE) {
      return TraitOperations.remove(value, entry.name);
    } else if (entry.source == Entry.Source.RENAME && entry.operand instanceof String newName) {
      steps.subList(firstStep, steps.size()).replaceAll(step -> step.renamed(entry.name, newName));
      Member renamed = earlier.remove(entry.name);
      if (renamed != null) {
        remember(renamed.named(newName));
      }
      return TraitOperations.rename(value, entry.name, newName);
    } else if (entry.source == Entry.Source.ALIAS && entry.operand instanceof String alias) {
      return TraitOperations.alias(value, entry.name, alias);
    } else if (entry.source == Entry.Source.ACCESS && entry.operand instanceof String key) {
      ObjectValue rest = Privates.access(value, entry.name, key, accessed);
      remember(Objects.requireNonNull(accessed.get(key)));
      return rest;
    } else if (entry.aimed) {
      Tag aim = aim(inputs[keys.size()]);
      keys.add(aim);
      return TraitOperations.specialize(value, aim, member(entry));
    }
    return TraitOperations.specialize(value, member(entry));
  }

  static Tag aim(Object state) {
    Tag tag = state instanceof State aimed ? aimed.tag() : null;
    if (tag == null) {
      throw new CompositionException(
          "a member can only be aimed at a tagged state, not at " + Descriptions.of(state));
    }
    return tag;
  }

  private Member member(Entry entry) {
    Member member =
        Member.of(entry.name, entry.kind, entry.source != Entry.Source.ABSTRACT, entry.override);
    if (!entry.openKeys.isEmpty()) {
      member =
          member.with(
              new Member.Privacy(
                  false,
                  entry.openKeys.stream().collect(Collectors.toMap(key -> key, key -> key))));
    }
    if (entry.source == Entry.Source.CODE) {
      member = member.defined(entry.operand);
    } else if (member.concrete()) {
      member = member.placed(steps.size(), Member.NONE);
      steps.add(step(entry));
      origins.add(new Origin(entry.takesInput() ? keys.size() : Member.NONE, false, entry.operand));
      if (entry.takesInput()) {
        keys.add(null);
      }
    }
    remember(member);
    return member;
  }

  private Step step(Entry entry) {
    if (entry.source == Entry.Source.CONSTANT || entry.source == Entry.Source.VALUE) {
      return Step.VALUE;
    }
    List<Step.Mention> mentions = new ArrayList<>();
    boolean waits = false;
    for (String name : entry.mentions) {
      Member field = earlier.get(name);
      int step = field == null ? Member.NONE : field.step();
      mentions.add(new Step.Mention(name, step));
      waits |= step == Member.NONE || steps.get(step).waits();
    }
    Step.Kind kind =
        entry.source == Entry.Source.SUPPLIED
            ? Step.Kind.SUPPLIED
            : entry.source == Entry.Source.INDEPENDENT ? Step.Kind.INDEPENDENT : Step.Kind.COMPUTED;
    return new Step(kind, entry.name, mentions, waits && entry.source == Entry.Source.COMPUTED);
  }

  private void remember(Member member) {
    if (member.concrete()) {
      earlier.put(member.name(), member);
    }
  }
}
