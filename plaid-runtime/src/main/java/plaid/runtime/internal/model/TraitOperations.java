package plaid.runtime.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plaid.runtime.CompositionException;
import plaid.runtime.internal.model.Dimension.Level;
import plaid.runtime.internal.model.Member.Setting;
import plaid.runtime.internal.value.Spelling;

/** How states are made from states: declaration, and the operations in {@code S { ... }}. */
public final class TraitOperations {
  private TraitOperations() {}

  /**
   * The value of {@code state tag case of parent = body}.
   *
   * <p>A specialisation in the body is part of the state's definition, and is not applied again
   * while the state is kept. One in the parent takes effect when an object enters this state.
   */
  public static ObjectValue declare(Tag tag, @Nullable ObjectValue parent, ObjectValue body) {
    List<Level> chain = new ArrayList<>();
    if (parent != null) {
      Setting onEntry = new Setting(tag);
      Dimension above = parent.mapMembers(m -> isAlwaysSet(m) ? m.set(onEntry) : m).soleDimension();
      if (above == null) {
        throw new CompositionException(
            tag
                + " cannot be a case of a composition, which has no tag\nname one tagged state after case of, and compose the others with =");
      }
      chain.addAll(above.chain());
    }
    chain.add(new Level(tag, body.mapMembers(member -> member.set(null))));
    return ObjectValue.of(new Dimension(chain));
  }

  private static boolean isAlwaysSet(Member member) {
    Setting setting = member.setting();
    return setting != null && setting.entering() == null;
  }

  /**
   * Puts a member in the place of the visible one of its name. A new name goes into the state
   * itself, or is loose if the state has no tag.
   */
  public static ObjectValue specialize(ObjectValue state, Member member) {
    Member marked = member.set(Setting.ALWAYS);
    Located visible = Lookup.lookup(member.name(), state);
    if (visible != null
        && visible.member().definition() instanceof String key
        && Lookup.lookup(key, state) != null) {
      return specialize(state, member.named(key));
    }
    if (visible != null) {
      return replace(state, visible.member(), marked);
    }
    Dimension own = state.soleDimension();
    return own == null ? state.with(ObjectValue.of(marked)) : put(state, own.leaf(), marked);
  }

  /** Puts a member into one particular state of the value, as {@code val P.f = e} does. */
  public static ObjectValue specialize(ObjectValue state, Tag aim, Member member) {
    if (!state.tags().contains(aim)) {
      throw new CompositionException(
          "cannot set "
              + aim
              + "."
              + member.name()
              + ": the state that is specialised does not include "
              + aim);
    }
    return put(state, aim, member.set(Setting.ALWAYS));
  }

  /** Removes every member of a name. */
  public static ObjectValue remove(ObjectValue state, String name) {
    require(state, "remove", name);
    return state.mapMembers(member -> member.name().equals(name) ? null : member);
  }

  /** Renames every member of a name. Method bodies are not rewritten. */
  public static ObjectValue rename(ObjectValue state, String name, String newName) {
    require(state, "rename", name);
    return state.mapMembers(member -> member.name().equals(name) ? member.named(newName) : member);
  }

  /** Gives the visible method of a name a second one, in the state that holds it. */
  public static ObjectValue alias(ObjectValue state, String name, String alias) {
    require(state, "alias", name);
    Located visible = Objects.requireNonNull(Lookup.lookup(name, state));
    if (visible.member().kind() != Member.Kind.METHOD) {
      throw new CompositionException(
          "cannot alias " + name + ": it is a field\nonly a method can have a second name");
    }
    Located taken = Lookup.lookup(alias, state);
    if (taken != null && taken.member().concrete()) {
      throw new CompositionException(
          "cannot alias "
              + name
              + " as "
              + alias
              + ": the state has a "
              + alias
              + " already\nchoose another name, or remove that one first");
    }
    Member second = visible.member().aliased(alias);
    return visible.holder() == null
        ? state.with(ObjectValue.of(second))
        : put(state, visible.holder(), second);
  }

  private static void require(ObjectValue state, String operation, String name) {
    if (Lookup.lookup(name, state) == null) {
      String hint =
          Spelling.suggestion(
                  name,
                  Lookup.byName(state).keySet().stream()
                      .filter(key -> !Privates.isKey(key))
                      .toList())
              .map(s -> "\n" + s)
              .orElse("");
      throw new CompositionException(
          "cannot " + operation + " " + name + ": the state has no such member" + hint);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Equal members may stand in several places.
  static ObjectValue replace(ObjectValue value, Member old, Member member) {
    return value.mapMembers(each -> each == old ? member.replacing(old) : each);
  }

  /** Sets a member among a state's own, in the place of any of its name. */
  static ObjectValue put(ObjectValue value, Tag holder, Member member) {
    return value.mapDimensions(
        dimension -> {
          List<Level> chain = new ArrayList<>(dimension.chain());
          chain.replaceAll(
              level ->
                  level.tag() == holder ? new Level(holder, put(level.body(), member)) : level);
          return new Dimension(chain);
        });
  }

  private static ObjectValue put(ObjectValue body, Member member) {
    List<Part> parts = new ArrayList<>();
    boolean placed = false;
    for (Part part : body.parts()) {
      if (!(part instanceof Member old && old.name().equals(member.name()))) {
        parts.add(part);
      } else if (!placed) {
        parts.add(member.replacing(old));
        placed = true;
      }
    }
    if (!placed) {
      parts.add(member);
    }
    return new ObjectValue(parts);
  }
}
