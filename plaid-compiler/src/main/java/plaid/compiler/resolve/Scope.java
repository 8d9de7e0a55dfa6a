package plaid.compiler.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Privates;

/** One level of the nest of scopes that a bare name is resolved in, from the inside out. */
abstract class Scope {
  private final @Nullable Scope parent;

  Scope(@Nullable Scope parent) {
    this.parent = parent;
  }

  /**
   * What this level alone makes of a name.
   *
   * @param deferred whether the use is in a function or a method that lies within this level
   */
  abstract @Nullable Binding find(String name, boolean deferred);

  /** The names that {@link #find} knows, for spelling hints. */
  abstract Collection<String> names();

  /** What this level makes of a name that no level knows. */
  @Nullable Binding guess(String name, boolean deferred) {
    return null;
  }

  /**
   * The members that this level's state is known to have; a private one that it sees, by its name
   * too.
   */
  Map<String, Located> members() {
    return Map.of();
  }

  /**
   * The key of the private field of this name that the innermost state around sees, if any does.
   */
  final @Nullable String privateKey(String name) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Located member = scope.members().get(name);
      if (member != null) {
        return Privates.isKey(member.member().name()) ? member.member().name() : null;
      }
    }
    return null;
  }

  /** Whether the code in this level may run later than the code around it. */
  boolean defers() {
    return false;
  }

  /** Whether a syntax error may have hidden a declaration here. */
  boolean isDamaged() {
    return false;
  }

  /** What {@code this} means here, if anything. */
  @Nullable Receiver receiver() {
    return parent == null ? null : parent.receiver();
  }

  FileScope file() {
    return Objects.requireNonNull(parent).file();
  }

  final @Nullable Binding lookUp(String name) {
    return search((scope, deferred) -> scope.find(name, deferred));
  }

  final @Nullable Binding lastResort(String name) {
    return search((scope, deferred) -> scope.guess(name, deferred));
  }

  private @Nullable Binding search(Question question) {
    boolean deferred = false;
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Binding found = question.ask(scope, deferred);
      if (found != null) {
        return found;
      }
      deferred |= scope.defers();
    }
    return null;
  }

  /** This level and those around it. */
  final List<Scope> levels() {
    List<Scope> levels = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      levels.add(scope);
    }
    return levels;
  }

  private interface Question {
    @Nullable Binding ask(Scope scope, boolean deferred);
  }
}
