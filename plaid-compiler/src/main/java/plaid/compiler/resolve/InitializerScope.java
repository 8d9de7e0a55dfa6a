package plaid.compiler.resolve;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.StateExpr;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Privates;

/**
 * What the initialiser of a field, or the right-hand side of a nested state, sees of its own state.
 *
 * <p>A field's initialiser sees the fields before it: at a {@code new} or {@code <-} only those of
 * its block, and in a declared state those of its superstates and earlier parts too. Code that runs
 * later (a nested state, or a function made in a declared state) sees every member, on the live
 * object.
 */
final class InitializerScope extends Scope {
  /** Where a block of members is written. */
  enum Setting {
    /** At a {@code new} or a {@code <-}, or in a {@code with} expression. */
    SITE,
    /** In a {@code stateval} statement, which names what could be written at a site. */
    LOCAL_NAME,
    DECLARED
  }

  /**
   * The block that the member is in.
   *
   * @param before the members of the superstates and of the earlier parts
   * @param all the members of the whole state
   * @param positions the index of each field and nested state in the block
   */
  record Block(
      StateExpr.Members syntax,
      Setting setting,
      boolean specializes,
      Map<String, Located> before,
      Map<String, Located> all,
      Map<String, Integer> positions) {}

  private final Block block;
  private final int position;
  private final Declaration member;
  private final KnownStates states;

  InitializerScope(Scope parent, Block block, int position, KnownStates states) {
    super(parent);
    this.block = block;
    this.position = position;
    this.member = block.syntax().declarations().get(position);
    this.states = states;
  }

  @Override
  @Nullable Binding find(String name, boolean deferred) {
    boolean nested = member instanceof Declaration.State;
    Integer index = block.positions().get(name);
    Declaration neighbour = index == null ? null : block.syntax().declarations().get(index);
    if (neighbour instanceof Declaration.State state) {
      return new Binding.Mention(member, name, neighbour, true, states.symbol(state));
    } else if (index != null && index < position) {
      return new Binding.Mention(
          member,
          Objects.requireNonNullElse(states.keyOf(Objects.requireNonNull(neighbour)), name),
          neighbour,
          deferred || nested,
          null);
    }
    boolean itself = name.equals(member.name().text());
    Located own = block.all().get(name);
    if (own != null && Privates.isKey(own.member().name()) && index == null) {
      return new Binding.Mention(member, own.member().name(), null, deferred || nested, null);
    }
    Located before = block.before().get(name);
    boolean seesBefore =
        switch (block.setting()) {
          case SITE -> false;
          case LOCAL_NAME -> !block.specializes();
          case DECLARED -> !(itself && block.specializes());
        };
    if (seesBefore && before != null && before.member().isField()) {
      return new Binding.Mention(
          member, before.member().name(), null, deferred || nested, KnownStates.symbolOf(before));
    }
    return nested || (deferred && !itself && block.setting() == Setting.DECLARED)
        ? live(name)
        : null;
  }

  private @Nullable Binding live(String name) {
    Located known = block.all().get(name);
    if (known != null
        && known.member().isField()
        && (member instanceof Declaration.State || Privates.isKey(known.member().name()))) {
      return new Binding.Mention(
          member, known.member().name(), null, true, KnownStates.symbolOf(known));
    }
    return known == null
        ? null
        : new Binding.Member(new Receiver.Owner(member), name, KnownStates.symbolOf(known));
  }

  @Override
  @Nullable Binding guess(String name, boolean deferred) {
    Located known = block.all().get(name);
    if (block.setting() == Setting.SITE || (known == null && !hasOwnThis())) {
      return deferred ? live(name) : null;
    }
    if (known != null && Privates.isKey(known.member().name())) {
      return new Binding.Mention(member, known.member().name(), null, deferred, null);
    }
    // A later field, or the field itself, can only mean the value that the object had before.
    boolean comesLater =
        known != null && known.member().concrete() && !block.before().containsKey(name);
    return deferred || comesLater
        ? new Binding.Member(new Receiver.Owner(member), name, null)
        : new Binding.Mention(member, name, null, false, null);
  }

  private boolean hasOwnThis() {
    return block.setting() == Setting.DECLARED
        || (block.setting() == Setting.LOCAL_NAME && super.receiver() == null);
  }

  @Override
  @Nullable Receiver receiver() {
    return hasOwnThis() ? new Receiver.Owner(member) : super.receiver();
  }

  @Override
  Collection<String> names() {
    return block.setting() == Setting.SITE ? block.positions().keySet() : block.all().keySet();
  }

  @Override
  Map<String, Located> members() {
    return hasOwnThis() ? block.all() : Map.of();
  }

  @Override
  boolean isDamaged() {
    return block.syntax().damaged();
  }
}
