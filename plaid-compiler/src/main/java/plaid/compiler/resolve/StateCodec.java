package plaid.compiler.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Dimension.Level;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Part;
import plaid.runtime.internal.model.Tag;

/**
 * Writes a {@link KnownState} as the words of a package description, and reads it back.
 *
 * <pre>
 * state = ("complete" | "partial") value
 * value = part... ")"
 * part  = KIND ("abstract" | "concrete" | "override" | "sealed") NAME | "(" level... ")"
 * level = TAG-ID TAG-NAME value
 * </pre>
 */
public final class StateCodec {
  private StateCodec() {}

  public static List<String> write(KnownState state) {
    List<String> words = new ArrayList<>(List.of(state.complete() ? "complete" : "partial"));
    write(state.value(), words);
    return words;
  }

  private static void write(ObjectValue value, List<String> words) {
    for (Part part : value.parts()) {
      if (part instanceof Member member) {
        String rank = !member.concrete() ? "abstract" : member.override() ? "override" : "concrete";
        Collections.addAll(
            words,
            member.kind().name(),
            member.privacy().sealed() ? "sealed" : rank,
            member.name());
      } else if (part instanceof Dimension dimension) {
        words.add("(");
        for (Level level : dimension.chain()) {
          Collections.addAll(words, level.tag().id(), level.tag().name());
          write(level.body(), words);
        }
        words.add(")");
      }
    }
    words.add(")");
  }

  /** Reads a state. Words that make no sense give an unknown one, which is checked when it runs. */
  static KnownState read(List<String> words, BiFunction<String, String, Tag> tags) {
    try {
      Iterator<String> input = words.iterator();
      boolean complete = input.next().equals("complete");
      return new KnownState(read(input, tags), complete);
    } catch (java.util.NoSuchElementException | IllegalArgumentException e) {
      return KnownState.UNKNOWN;
    }
  }

  private static ObjectValue read(Iterator<String> input, BiFunction<String, String, Tag> tags) {
    List<Part> parts = new ArrayList<>();
    for (String word = input.next(); !word.equals(")"); word = input.next()) {
      if (word.equals("(")) {
        List<Level> chain = new ArrayList<>();
        String id = input.next();
        do {
          chain.add(new Level(tags.apply(id, input.next()), read(input, tags)));
          id = input.next();
        } while (!id.equals(")"));
        parts.add(new Dimension(chain));
      } else {
        String rank = input.next();
        parts.add(
            Member.of(
                    input.next(),
                    Member.Kind.valueOf(word),
                    !rank.equals("abstract"),
                    rank.equals("override"))
                .with(new Member.Privacy(rank.equals("sealed"), Map.of())));
      }
    }
    return new ObjectValue(parts);
  }
}
