package plaid.compiler.resolve;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Located;

/** The members that a method's object is known to have. Any name known nowhere is taken for one. */
final class MethodScope extends Scope {
  private final Receiver self;
  private final Map<String, Located> members;
  private final boolean damaged;

  MethodScope(Scope parent, Receiver self, Map<String, Located> members, boolean damaged) {
    super(parent);
    this.self = self;
    this.members = members;
    this.damaged = damaged;
  }

  @Override
  @Nullable Binding find(String name, boolean deferred) {
    Located member = members.get(name);
    return member == null
        ? null
        : new Binding.Member(self, member.member().name(), KnownStates.symbolOf(member));
  }

  @Override
  Binding guess(String name, boolean deferred) {
    return new Binding.Member(self, name, null);
  }

  @Override
  Collection<String> names() {
    return members.keySet();
  }

  @Override
  Map<String, Located> members() {
    return members;
  }

  @Override
  Receiver receiver() {
    return self;
  }

  @Override
  boolean defers() {
    return true;
  }

  @Override
  boolean isDamaged() {
    return damaged;
  }
}
