package plaid.compiler.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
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
 * part  = KIND ("abstract" | "concrete" | "override" | "sealed") NAME | "(" level... ")" | note
 * note  = "at" PACKAGE ID | "set" | "set-on" TAG-ID TAG-NAME     (of the member before it)
 * level = TAG-ID TAG-NAME value
 * </pre>
 */
public final class StateCodec {
  private StateCodec() {}

  /** Says where the effect of a member is stored, if it is. */
  public interface Definitions {
    @Nullable StoredMember of(Member member);
  }

  public static List<String> write(KnownState state, Definitions definitions) {
    List<String> words = new ArrayList<>(List.of(state.complete() ? "complete" : "partial"));
    write(state.value(), definitions, words);
    return words;
  }

  private static void write(ObjectValue value, Definitions definitions, List<String> words) {
    for (Part part : value.parts()) {
      if (part instanceof Member member) {
        String rank = !member.concrete() ? "abstract" : member.override() ? "override" : "concrete";
        Collections.addAll(
            words,
            member.kind().name(),
            member.privacy().sealed() ? "sealed" : rank,
            member.name());
        writeNotes(member, definitions.of(member), words);
      } else if (part instanceof Dimension dimension) {
        words.add("(");
        for (Level level : dimension.chain()) {
          Collections.addAll(words, level.tag().id(), level.tag().name());
          write(level.body(), definitions, words);
        }
        words.add(")");
      }
    }
    words.add(")");
  }

  private static void writeNotes(Member member, @Nullable StoredMember stored, List<String> words) {
    if (stored != null) {
      Collections.addAll(words, "at", stored.packageName(), stored.id());
    }
    Member.Setting setting = member.setting();
    if (setting != null && setting.entering() != null) {
      Collections.addAll(words, "set-on", setting.entering().id(), setting.entering().name());
    } else if (setting != null) {
      words.add("set");
    }
  }

  private static Member takeLast(List<Part> parts) {
    if (!parts.isEmpty() && parts.remove(parts.size() - 1) instanceof Member member) {
      return member;
    }
    throw new IllegalArgumentException("a note follows no member");
  }

  /** Reads a state. Words that make no sense give an unknown one, which is checked when it runs. */
  static KnownState read(List<String> words, BiFunction<String, String, Tag> tags) {
    try {
      Iterator<String> input = words.iterator();
      boolean complete = input.next().equals("complete");
      return new KnownState(read(input, tags), complete);
    } catch (NoSuchElementException | IllegalArgumentException e) {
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
      } else if (word.equals("at")) {
        parts.add(takeLast(parts).defined(new StoredMember(input.next(), input.next())));
      } else if (word.equals("set")) {
        parts.add(takeLast(parts).set(Member.Setting.ALWAYS));
      } else if (word.equals("set-on")) {
        parts.add(takeLast(parts).set(new Member.Setting(tags.apply(input.next(), input.next()))));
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
