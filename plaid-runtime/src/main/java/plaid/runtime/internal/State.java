package plaid.runtime.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plaid.runtime.CompositionException;
import plaid.runtime.InitializationException;
import plaid.runtime.PlaidException;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Unit;

/** A state as a value. A declared one knows its tag at once, and the rest on first use. */
public final class State implements Descriptions.Described {
  private final @Nullable Tag tag;
  private final @Nullable Definition definition;
  private final boolean topLevel;
  private @Nullable Proto proto;

  State(Proto proto) {
    this.tag = null;
    this.definition = null;
    this.topLevel = false;
    this.proto = proto;
  }

  private State(@Nullable Tag tag, String name, boolean topLevel) {
    this.tag = tag;
    this.definition = new Definition(name, tag);
    this.topLevel = topLevel;
  }

  /** Starts a {@code state} declaration. Unless it is at the top level, its tag is fresh. */
  public static State tagged(CompiledFile file, String id, String name, boolean topLevel) {
    return new State(new Tag(id, name, file, !topLevel), name, topLevel);
  }

  /** Starts a {@code synchronized state} declaration. */
  public static State monitor(CompiledFile file, String id, String name, boolean topLevel) {
    return new State(new Tag(id, name, file, !topLevel, true), name, topLevel);
  }

  /** Starts a {@code stateval} declaration. */
  public static State untagged(String name, boolean topLevel) {
    return new State(null, name, topLevel);
  }

  /**
   * Finishes a declaration. It is a step of its own so that neighbours can capture one another.
   *
   * @param rightHandSide takes the tag, and yields a state
   */
  public static Object define(Object declared, Object rightHandSide) {
    Objects.requireNonNull(((State) declared).definition).code = (Code) rightHandSide;
    return declared;
  }

  /** {@code freeze value}. */
  public static Object freeze(Object value) {
    return value instanceof State ? value : new State(Proto.of(value));
  }

  Proto proto() {
    Proto known = proto;
    if (known == null) {
      known = (Proto) Objects.requireNonNull(definition).force();
      proto = known;
    }
    return known;
  }

  /** The paper's {@code tagOf}; null for a composition. */
  @Nullable Tag tag() {
    if (tag != null) {
      return tag;
    }
    Dimension only = proto().template().value.soleDimension();
    return only == null ? null : only.leaf();
  }

  boolean isDeclaredWithTag() {
    return tag != null;
  }

  /** Whether a cache may hold it without keeping any of the program's data alive. */
  boolean isTopLevel() {
    return topLevel;
  }

  @Override
  public String description() {
    return "the " + this;
  }

  @Override
  public String toString() {
    String name =
        definition != null ? definition.name : Printer.stateNames(proto().template().value);
    return "state " + (name.isEmpty() ? "{ ... }" : name);
  }

  private static final class Definition extends Once {
    private final String name;
    private final @Nullable Tag tag;
    private @Nullable Code code;

    Definition(String name, @Nullable Tag tag) {
      this.name = name;
      this.tag = tag;
    }

    @Override
    String name() {
      return name;
    }

    @Override
    Object compute() {
      if (code == null) {
        throw new InitializationException(
            "state "
                + name
                + " is used before its declaration has been reached\nmove the declaration up");
      }
      Proto result = Proto.of(code.call1(Unit.VALUE, tag == null ? Unit.VALUE : tag));
      code = null;
      return result;
    }

    @Override
    PlaidException cycle(String path) {
      return new CompositionException("state " + name + " is defined in terms of itself: " + path);
    }
  }
}
