package plaid.runtime.internal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import plaid.runtime.internal.model.Dimension.Level;

/**
 * The paper's state update judgement, {@code target <- update}.
 *
 * <p>The top-level parts of the update are taken in turn (SU-List). A loose member is added
 * (SU-MV). A dimension that shares no tag with the target is added beside the others (SU-AddH). Any
 * other dimension has a partner in the target, at some depth, with the same root: a tag always has
 * the same superstate, so chains that share anything share a prefix. The target keeps that prefix,
 * with its members and nested dimensions, and takes the update's states below it (the SU-Match
 * rules). Dimensions nested in the update are only carried along.
 *
 * <p>One rule is added to the paper's: a member that a specialisation set takes effect even when
 * its state is kept. The invariants are checked once, on the result.
 */
public final class StateUpdate {
  private StateUpdate() {}

  /**
   * Returns the updated value, in which each member is one of the target's or of the update's.
   *
   * @throws CompositionException if the result would repeat a tag or hold a conflict
   */
  public static ObjectValue update(ObjectValue target, ObjectValue update) {
    ObjectValue result = target;
    for (Part part : update.parts()) {
      if (part instanceof Member member) {
        result = addLoose(result, member);
      } else if (part instanceof Dimension dimension) {
        result = updateDimension(result, dimension);
      }
    }
    Uniqueness.check(result);
    for (Located located : update.members()) {
      if (Privates.isOpen(located.member().name()) && located.member().setting() == null) {
        return Privates.separate(result, target);
      }
    }
    return result;
  }

  /** Whether a member of a kept state replaces the one that an object with these tags has. */
  public static boolean takesEffect(Member member, Predicate<Tag> targetHas) {
    Member.Setting setting = member.setting();
    return setting != null && (setting.entering() == null || !targetHas.test(setting.entering()));
  }

  private static ObjectValue addLoose(ObjectValue target, Member member) {
    String name = member.name();
    if (!member.concrete()) {
      for (Part part : target.parts()) {
        if (part instanceof Member old && old.name().equals(name) && old.kind() == member.kind()) {
          return target;
        }
      }
      return target.with(ObjectValue.of(member));
    }
    Located visible = Lookup.lookup(name, target);
    if (visible == null
        || !visible.member().concrete()
        || (Privates.isOpen(name) && member.setting() == null)) {
      return target.with(ObjectValue.of(member));
    } else if (member.override()) {
      ObjectValue cleared =
          target.mapMembers(old -> old.concrete() && old.name().equals(name) ? null : old);
      return cleared.with(ObjectValue.of(member.replacing(visible.member())));
    } else if (member.setting() != null && visible.holder() == null) {
      return TraitOperations.replace(target, visible.member(), member);
    }
    throw Uniqueness.conflict(visible, new Located(member, null, null, null));
  }

  private static ObjectValue updateDimension(ObjectValue target, Dimension incoming) {
    Set<Tag> present = new HashSet<>(target.tags());
    if (!present.contains(incoming.root())) {
      return target.with(ObjectValue.of(incoming));
    }
    ObjectValue result =
        target.mapDimensions(old -> old.root() == incoming.root() ? graft(old, incoming) : old);
    for (Located located : ObjectValue.of(incoming).members()) {
      Tag outer = Objects.requireNonNull(located.outer());
      if (present.contains(outer) && takesEffect(located.member(), present::contains)) {
        result = setInKeptState(result, outer, located);
      }
    }
    return result;
  }

  private static Dimension graft(Dimension old, Dimension incoming) {
    List<Level> chain = new ArrayList<>(incoming.chain());
    for (int i = 0; i < Math.min(chain.size(), old.chain().size()); i++) {
      if (old.chain().get(i).tag() == chain.get(i).tag()) {
        chain.set(i, old.chain().get(i));
      }
    }
    return new Dimension(chain);
  }

  /** A nested dimension of the kept state may have left the case that holds the member. */
  private static ObjectValue setInKeptState(ObjectValue value, Tag kept, Located incoming) {
    Member member = incoming.member();
    Located present = Lookup.lookup(member.name(), value);
    while (present != null && present.member().definition() instanceof String key) {
      // The field has been accessed, and lives under another key.
      present = Lookup.lookup(key, value);
      if (present != null && present.member().kind() != Member.Kind.ALIAS) {
        return TraitOperations.replace(value, present.member(), member.named(key));
      }
    }
    Tag holder = Objects.requireNonNull(incoming.holder());
    if (value.tags().contains(holder)) {
      return TraitOperations.put(value, holder, member);
    }
    Located visible = Lookup.lookup(member.name(), value);
    return visible == null
        ? TraitOperations.put(value, kept, member)
        : TraitOperations.replace(value, visible.member(), member);
  }
}
