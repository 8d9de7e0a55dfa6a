package plaid.compiler.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Span;

/**
 * Code, cut down to what it does with objects. An effect yields an object that is being followed, a
 * Boolean or something unknown. Variables are slots, numbered in the order of their declarations,
 * so those of a scope are all the slots from its <i>floor</i> up. A span is null in the effects of
 * a compiled package.
 */
sealed interface Effect {
  /** The effects directly inside this one, in the order of the source. */
  default List<Effect> parts() {
    return List.of();
  }

  /** A value that takes nothing to compute. */
  enum Constant implements Effect {
    UNKNOWN,
    TRUE,
    FALSE
  }

  /** What is done with a member. */
  enum Access {
    CALL,
    READ,
    WRITE
  }

  record Read(int slot) implements Effect {}

  record Write(int slot, Effect value) implements Effect {
    @Override
    public List<Effect> parts() {
      return List.of(value);
    }
  }

  /** A scope, which yields the value of its last step. */
  record Sequence(int floor, List<Effect> parts) implements Effect {}

  /** Hands values to code that is not followed, once all have been evaluated. */
  record Escape(List<Effect> parts) implements Effect {}

  /** Makes code that may run at any later time, and that holds these slots of the code around. */
  record Closure(List<Integer> captured, Effect body) implements Effect {
    @Override
    public List<Effect> parts() {
      return List.of(body);
    }
  }

  /** {@code new}. */
  record Create(Target target, @Nullable Span span) implements Effect {}

  /** A state change, after the operands and the initialisers that run at its site. */
  record Change(Effect object, Effect site, Target target, boolean replaces, @Nullable Span span)
      implements Effect {
    @Override
    public List<Effect> parts() {
      return List.of(object, site);
    }
  }

  /** A use of a member. The value that a write stores is its one argument. */
  record Use(
      Access access, String name, Effect receiver, List<Effect> arguments, @Nullable Span span)
      implements Effect {
    @Override
    public List<Effect> parts() {
      List<Effect> parts = new ArrayList<>(List.of(receiver));
      parts.addAll(arguments);
      return parts;
    }
  }

  /** A call of a top-level method, with these arguments. */
  record Invoke(String packageName, String id, List<Effect> parts, @Nullable Span span)
      implements Effect {}

  record If(Effect condition, Effect then, Effect otherwise) implements Effect {
    @Override
    public List<Effect> parts() {
      return List.of(condition, then, otherwise);
    }
  }

  record While(Effect condition, Effect body) implements Effect {
    @Override
    public List<Effect> parts() {
      return List.of(condition, body);
    }
  }

  record Match(Effect subject, List<Case> cases) implements Effect {
    @Override
    public List<Effect> parts() {
      return Stream.concat(Stream.of(subject), cases.stream().map(Case::body)).toList();
    }
  }

  /**
   * One case of a match.
   *
   * @param tag the id of the state that it tests for, {@link #DEFAULT} or {@link #COMPUTED}
   * @param binder the slot that holds the subject, and the floor of the case
   */
  record Case(String tag, int binder, Effect body) {
    static final String DEFAULT = "*";
    static final String COMPUTED = "?";
  }

  record Try(int floor, Effect body, List<Effect> handlers, Effect cleanup) implements Effect {
    @Override
    public List<Effect> parts() {
      return Stream.of(List.of(body), handlers, List.of(cleanup)).flatMap(List::stream).toList();
    }
  }

  /** The library's {@code throw}, once its argument has escaped. */
  record Throw() implements Effect {}
}
