package plaid.runtime.internal.description;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The files of one package that were compiled together. A package may have several such parts on a
 * class path, such as its main and its test code; the first part that exports a name has it.
 *
 * @param files in the order in which their fields are initialised
 * @param imports the other Plaid packages that it uses
 * @param links the imports that a fresh module of it can have linked
 * @param states every state that it declares, public or not
 * @param effects what its code does to objects, as lines of words that only the compiler reads
 * @param sources the text of each of its files by name, if it has passed the typed check
 */
public record PackageDescription(
    String name,
    List<FileClass> files,
    List<String> imports,
    List<Link> links,
    List<Export> exports,
    List<StateSummary> states,
    Map<String, String> effects,
    Map<String, String> sources) {

  /** Where a package's description lies among its classes. */
  public static String resourceName(String packageName) {
    return "META-INF/plaid/" + (packageName.isEmpty() ? "-" : packageName) + ".description";
  }

  /** The class that holds a source file's declarations, or some of them if there are very many. */
  public record FileClass(String className, boolean hasFields) {}

  /** An import, by its last name and the qualified name of the package or the declaration. */
  public record Link(String name, String target) {}

  /** The parts of a package as one, for running. What only the compiler reads is left out. */
  public static PackageDescription merge(List<PackageDescription> parts) {
    return new PackageDescription(
        parts.get(0).name(),
        all(parts, PackageDescription::files),
        all(parts, PackageDescription::imports),
        all(parts, PackageDescription::links),
        all(parts, PackageDescription::exports),
        all(parts, PackageDescription::states),
        Map.of(),
        Map.of());
  }

  private static <T> List<T> all(
      List<PackageDescription> parts, Function<PackageDescription, List<T>> field) {
    return parts.stream().flatMap(part -> field.apply(part).stream()).distinct().toList();
  }

  /** What a top-level name is. */
  public enum Kind {
    VAL,
    VAR,
    METHOD,
    STATE
  }

  /**
   * A public name.
   *
   * @param detail a method's parameter names, or the structure of a state
   */
  public record Export(String name, Kind kind, String className, List<String> detail) {}

  /**
   * What errors need to know of a state that may never have been evaluated.
   *
   * @param parent the id of its superstate; empty if it has none, or a computed one
   * @param members the names that come and go with it
   */
  public record StateSummary(
      String id, String name, String parent, List<String> members, List<Transition> transitions) {}

  /** A method of a state, and the id of a state that it may move the object to. */
  public record Transition(String method, String target) {}
}
