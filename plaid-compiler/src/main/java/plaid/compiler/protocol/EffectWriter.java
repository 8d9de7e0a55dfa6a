package plaid.compiler.protocol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import plaid.compiler.load.TopLevel;
import plaid.compiler.resolve.KnownState;
import plaid.compiler.resolve.StateCodec;
import plaid.compiler.resolve.StoredMember;
import plaid.compiler.syntax.Declaration;
import plaid.runtime.internal.description.Words;

/**
 * Writes the effects of a package as entries of its description, for {@link EffectReader}.
 *
 * <pre>
 * state:NAME  -                           a public state that can be followed
 * #N          STATE                       an object value, as StateCodec writes it
 * ID          routine SLOTS SLOTS effect  a method: its parameters, its shared slots, its body
 * ID          holds target                a member that holds a state
 * </pre>
 *
 * <p>An effect or a target is a word and then its components, and a list is its length and then its
 * elements. Code without an entry is not followed, which is how a large routine is left out.
 */
final class EffectWriter {
  private static final int MOST_WORDS = 2000;

  private final Routines routines;
  private final SortedMap<String, String> entries = new TreeMap<>();
  private final Map<String, String> values = new HashMap<>();
  private final List<String> words = new ArrayList<>();

  private EffectWriter(Routines routines) {
    this.routines = routines;
  }

  static String stateKey(String name) {
    return "state:" + name;
  }

  static SortedMap<String, String> write(Routines routines, String packageName) {
    EffectWriter writer = new EffectWriter(routines);
    if (!Routines.isLibrary(packageName)) {
      routines.resolution().units().stream()
          .filter(unit -> unit.packageName().equals(packageName))
          .flatMap(unit -> unit.declarations().stream())
          .forEach(writer::state);
      routines.declarations().keySet().stream()
          .filter(reference -> reference.packageName().equals(packageName))
          .sorted(Comparator.comparing(StoredMember::id))
          .forEach(writer::member);
    }
    return writer.entries;
  }

  private void state(TopLevel.Source declared) {
    if (declared.isPublic()
        && declared.declaration() instanceof Declaration.State state
        && routines.targets().isFollowable(routines.resolution().states().symbol(state))) {
      entries.put(stateKey(declared.name()), "-");
    }
  }

  private void member(StoredMember reference) {
    words.clear();
    Routine routine = routines.of(reference);
    Target held = routines.stateIn(reference);
    if (routine != null && routine.size() < MOST_WORDS) {
      add("routine");
      list(routine.parameters(), this::add);
      list(routine.shared().stream().sorted().toList(), this::add);
      effect(routine.body());
    } else if (held != null) {
      add("holds");
      target(held);
    }
    if (!words.isEmpty() && words.size() <= MOST_WORDS) {
      entries.put(reference.id(), text(words));
    }
  }

  private static String text(List<String> words) {
    String line = Words.line(words);
    return line.substring(0, line.length() - 1);
  }

  private void add(Object... more) {
    for (Object word : more) {
      words.add(word.toString());
    }
  }

  private <T> void list(List<T> elements, Consumer<T> writer) {
    add(elements.size());
    elements.forEach(writer);
  }

  private void effect(Effect effect) {
    if (effect instanceof Effect.Constant constant) {
      add(constant == Effect.Constant.UNKNOWN ? "?" : constant == Effect.Constant.TRUE);
    } else if (effect instanceof Effect.Read read) {
      add("get", read.slot());
    } else if (effect instanceof Effect.Write write) {
      add("set", write.slot());
      effect(write.value());
    } else if (effect instanceof Effect.Sequence sequence) {
      add("do", sequence.floor());
      list(sequence.parts(), this::effect);
    } else if (effect instanceof Effect.Escape escape) {
      add("escape");
      list(escape.parts(), this::effect);
    } else if (effect instanceof Effect.Closure closure) {
      add("fn");
      list(closure.captured(), this::add);
      effect(closure.body());
    } else if (effect instanceof Effect.Create create) {
      add("new");
      target(create.target());
    } else if (effect instanceof Effect.Change change) {
      add("change");
      change.parts().forEach(this::effect);
      target(change.target());
      add(change.replaces());
    } else if (effect instanceof Effect.Use use) {
      add("use", use.access(), use.name());
      effect(use.receiver());
      list(use.arguments(), this::effect);
    } else if (effect instanceof Effect.Invoke invoke) {
      add("call", invoke.packageName(), invoke.id());
      list(invoke.parts(), this::effect);
    } else {
      control(effect);
    }
  }

  private void control(Effect effect) {
    if (effect instanceof Effect.Match match) {
      add("match");
      effect(match.subject());
      list(
          match.cases(),
          clause -> {
            add(clause.tag(), clause.binder());
            effect(clause.body());
          });
    } else if (effect instanceof Effect.Try attempt) {
      add("try", attempt.floor());
      effect(attempt.body());
      list(attempt.handlers(), this::effect);
      effect(attempt.cleanup());
    } else {
      add(effect instanceof Effect.If ? "if" : effect instanceof Effect.While ? "while" : "throw");
      effect.parts().forEach(this::effect);
    }
  }

  private void target(Target target) {
    if (target instanceof Target.Fixed fixed) {
      Target.Outcome outcome = fixed.outcome();
      String value =
          text(StateCodec.write(new KnownState(outcome.value(), true), routines::reference));
      String key = values.computeIfAbsent(value, unused -> "#" + values.size());
      entries.put(key, value);
      // The source of a computed state stays out of the jar.
      add("fixed", key, outcome.followable(), outcome.computed().isEmpty() ? "" : "...");
    } else if (target instanceof Target.Held held) {
      add("held", held.member());
    } else if (target instanceof Target.OneOf any) {
      add("any");
      list(any.choices(), this::target);
    } else if (target instanceof Target.AllOf all) {
      add("all");
      list(all.parts(), this::target);
    }
  }
}
