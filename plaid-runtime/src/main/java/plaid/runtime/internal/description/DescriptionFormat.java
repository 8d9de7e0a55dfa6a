package plaid.runtime.internal.description;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import plaid.runtime.LinkException;
import plaid.runtime.internal.description.PackageDescription.Export;
import plaid.runtime.internal.description.PackageDescription.FileClass;
import plaid.runtime.internal.description.PackageDescription.Kind;
import plaid.runtime.internal.description.PackageDescription.Link;
import plaid.runtime.internal.description.PackageDescription.StateSummary;
import plaid.runtime.internal.description.PackageDescription.Transition;

/**
 * The text form of a {@link PackageDescription}: UTF-8 lines of words, the first of which says what
 * the line is. Lines of an unknown kind are skipped, so a kind can be added without a new version.
 *
 * <pre>
 * plaid-package VERSION NAME
 * file CLASS fields|-
 * import PACKAGE
 * link NAME TARGET
 * export NAME KIND CLASS DETAIL...
 * state ID NAME PARENT MEMBER...
 * transition METHOD TARGET        (of the state before it)
 * effect KEY WORD...
 * source FILE TEXT
 * </pre>
 */
public final class DescriptionFormat {
  /**
   * The version of this format and of the interface between generated code and the runtime. Every
   * version that has been released must stay readable.
   */
  public static final int VERSION = 1;

  private static final String MAGIC = "plaid-package";
  private static final String EFFECT = "effect ";

  private DescriptionFormat() {}

  public static String write(PackageDescription description) {
    StringBuilder out = new StringBuilder();
    line(out, List.of(MAGIC, Integer.toString(VERSION), description.name()), List.of());
    for (FileClass file : description.files()) {
      line(out, List.of("file", file.className(), file.hasFields() ? "fields" : "-"), List.of());
    }
    for (String imported : description.imports()) {
      line(out, List.of("import", imported), List.of());
    }
    for (Link link : description.links()) {
      line(out, List.of("link", link.name(), link.target()), List.of());
    }
    for (Export export : description.exports()) {
      line(
          out,
          List.of("export", export.name(), export.kind().name(), export.className()),
          export.detail());
    }
    for (StateSummary state : description.states()) {
      line(out, List.of("state", state.id(), state.name(), state.parent()), state.members());
      for (Transition transition : state.transitions()) {
        line(out, List.of("transition", transition.method(), transition.target()), List.of());
      }
    }
    for (Map.Entry<String, String> effect : description.effects().entrySet()) {
      String key = Words.line(List.of(effect.getKey())).replace('\n', ' ');
      out.append(EFFECT).append(key).append(effect.getValue()).append('\n');
    }
    for (Map.Entry<String, String> source : description.sources().entrySet()) {
      line(out, List.of("source", source.getKey(), source.getValue()), List.of());
    }
    return out.toString();
  }

  private static void line(StringBuilder out, List<String> head, List<String> tail) {
    out.append(Words.line(Stream.concat(head.stream(), tail.stream()).toList()));
  }

  /**
   * Reads a description.
   *
   * @param origin where the text came from, for errors
   * @throws LinkException if it is damaged, or of a newer version
   */
  public static PackageDescription read(String text, String origin) {
    try {
      return parse(text.split("\n", -1), origin);
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw damaged(origin);
    }
  }

  /** The error for a description that cannot be understood. */
  public static LinkException damaged(String origin) {
    return new LinkException(
        "the package description in " + origin + " is damaged\nbuild or download it again");
  }

  private static PackageDescription parse(String[] lines, String origin) {
    List<String> header = Words.of(lines[0]);
    if (!header.get(0).equals(MAGIC)) {
      throw damaged(origin);
    }
    int version = Integer.parseInt(header.get(1));
    if (version > VERSION) {
      throw new LinkException(
          origin
              + " was compiled by a newer Plaid: it has format "
              + version
              + ", and this Plaid reads up to format "
              + VERSION
              + "\nupgrade Plaid, or compile that package again with this version");
    }
    List<FileClass> files = new ArrayList<>();
    List<String> imports = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    List<Export> exports = new ArrayList<>();
    List<StateSummary> states = new ArrayList<>();
    Map<String, String> effects = new LinkedHashMap<>();
    Map<String, String> sources = new LinkedHashMap<>();
    for (int i = 1; i < lines.length; i++) {
      if (lines[i].startsWith(EFFECT)) {
        // A running program never needs these, so they are not split into words here.
        int end = lines[i].indexOf(' ', EFFECT.length());
        effects.put(
            Words.of(lines[i].substring(EFFECT.length(), end)).get(0),
            lines[i].substring(end + 1).replace("\r", ""));
        continue;
      }
      List<String> w = Words.of(lines[i]);
      switch (w.get(0)) {
        case "file" -> files.add(new FileClass(w.get(1), w.get(2).equals("fields")));
        case "import" -> imports.add(w.get(1));
        case "link" -> links.add(new Link(w.get(1), w.get(2)));
        case "export" ->
            exports.add(
                new Export(w.get(1), Kind.valueOf(w.get(2)), w.get(3), w.subList(4, w.size())));
        case "state" ->
            states.add(
                new StateSummary(
                    w.get(1), w.get(2), w.get(3), w.subList(4, w.size()), new ArrayList<>()));
        case "transition" ->
            states.get(states.size() - 1).transitions().add(new Transition(w.get(1), w.get(2)));
        case "source" -> sources.put(w.get(1), w.get(2));
        default -> {}
      }
    }
    return new PackageDescription(
        header.get(2), files, imports, links, exports, states, effects, sources);
  }
}
