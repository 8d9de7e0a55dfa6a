package plaid.compiler.protocol;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import plaid.compiler.resolve.KnownState;
import plaid.compiler.resolve.KnownStates;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.resolve.StoredMember;
import plaid.runtime.internal.description.Words;

/**
 * Reads one entry that {@link EffectWriter} wrote. One that makes no sense is as good as absent.
 */
final class EffectReader {
  private final KnownStates states;
  private final Map<String, String> entries;
  private final Iterator<String> words;

  private EffectReader(KnownStates states, Map<String, String> entries, String id) {
    this.states = states;
    this.entries = entries;
    this.words = Words.of(entries.getOrDefault(id, "-")).iterator();
  }

  static Optional<Routine> routine(Resolution resolution, StoredMember reference) {
    return read(resolution, reference, "routine", EffectReader::readRoutine);
  }

  static Optional<Target> heldState(Resolution resolution, StoredMember reference) {
    return read(resolution, reference, "holds", EffectReader::target);
  }

  private static <T> Optional<T> read(
      Resolution resolution, StoredMember reference, String kind, Function<EffectReader, T> body) {
    Map<String, String> entries = resolution.storedEffects(reference.packageName(), reference.id());
    EffectReader reader = new EffectReader(resolution.states(), entries, reference.id());
    try {
      return reader.word().equals(kind) ? Optional.of(body.apply(reader)) : Optional.empty();
    } catch (NoSuchElementException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private Routine readRoutine() {
    List<Integer> parameters = list(this::number);
    Set<Integer> shared = Set.copyOf(list(this::number));
    return new Routine(parameters, effect(), shared);
  }

  private String word() {
    return words.next();
  }

  private int number() {
    return Integer.parseInt(word());
  }

  private boolean flag() {
    return Boolean.parseBoolean(word());
  }

  private <T> List<T> list(Supplier<T> element) {
    List<T> elements = new ArrayList<>();
    for (int left = number(); left > 0; left--) {
      elements.add(element.get());
    }
    return elements;
  }

  private Effect effect() {
    String word = word();
    return switch (word) {
      case "?" -> Effect.Constant.UNKNOWN;
      case "true" -> Effect.Constant.TRUE;
      case "false" -> Effect.Constant.FALSE;
      case "get" -> new Effect.Read(number());
      case "set" -> new Effect.Write(number(), effect());
      case "do" -> new Effect.Sequence(number(), list(this::effect));
      case "escape" -> new Effect.Escape(list(this::effect));
      case "fn" -> new Effect.Closure(list(this::number), effect());
      case "new" -> new Effect.Create(target(), null);
      case "change" -> new Effect.Change(effect(), effect(), target(), flag(), null);
      case "use" ->
          new Effect.Use(Effect.Access.valueOf(word()), word(), effect(), list(this::effect), null);
      case "call" -> new Effect.Invoke(word(), word(), list(this::effect), null);
      case "if" -> new Effect.If(effect(), effect(), effect());
      case "while" -> new Effect.While(effect(), effect());
      case "match" ->
          new Effect.Match(effect(), list(() -> new Effect.Case(word(), number(), effect())));
      case "try" -> new Effect.Try(number(), effect(), list(this::effect), effect());
      case "throw" -> new Effect.Throw();
      default -> throw new IllegalArgumentException(word);
    };
  }

  private Target target() {
    String word = word();
    return switch (word) {
      case "fixed" -> {
        KnownState state = states.read(Words.of(entries.getOrDefault(word(), "-")));
        yield new Target.Fixed(
            new Target.Outcome(state.value(), flag() && state.complete(), word()));
      }
      case "held" -> new Target.Held(word());
      case "any" -> new Target.OneOf(list(this::target));
      case "all" -> new Target.AllOf(list(this::target));
      default -> throw new IllegalArgumentException(word);
    };
  }
}
