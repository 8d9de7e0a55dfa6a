package plaid.runtime.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.binding.JavaMembers;
import plaid.runtime.internal.binding.JavaValues;
import plaid.runtime.internal.description.PackageDescription;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Text;

/** Looks at values for the REPL and for tests. It takes them as Plaid or as Java has them. */
public final class Inspection {
  private Inspection() {}

  /** A noun phrase, such as {@code the Integer 3}. */
  public static String describe(@Nullable Object value) {
    return Descriptions.of(JavaValues.toPlaid(value));
  }

  /** The value as it prints, but with a string in quotes. */
  public static String show(@Nullable Object value) {
    Object shown = JavaValues.toPlaid(value);
    return shown instanceof String text ? Descriptions.quote(text) : Text.of(shown);
  }

  /** The same, and then an object's states if its own {@code toString} leaves them out. */
  public static String showWithStates(Object value) {
    String text = show(value);
    return value instanceof Instance object
            && object.findMethod("toString") != null
            && !object.stateNames().isEmpty()
        ? text + " : " + object.stateNames()
        : text;
  }

  /**
   * The members that a value has now, but for its operators. The name of an object's method ends in
   * a parenthesis.
   */
  public static SortedSet<String> members(Object value) {
    SortedSet<String> names = new TreeSet<>();
    Shape shape = value instanceof Instance object ? object.shape : BuiltIns.shapeOf(value);
    for (String name : shape == null ? List.<String>of() : shape.names()) {
      Member member = Objects.requireNonNull(shape).visible(name);
      if (member != null
          && Member.displayName(name).equals(name)
          && (member.concrete() || member.kind() == Member.Kind.VAR)) {
        names.add(member.kind() == Member.Kind.METHOD ? name + "(" : name);
      }
    }
    if (Members.hasJavaMembers(value)) {
      names.addAll(JavaMembers.names(value));
    }
    names.removeIf(name -> !Character.isJavaIdentifierStart(name.codePointAt(0)));
    return names;
  }

  /** The value of an object's field, if it can be had without running anything. */
  public static Optional<Object> field(Object value, String name) {
    return value instanceof Instance object && !object.shape.isSynchronized
        ? Optional.ofNullable(object.stored(name))
        : Optional.empty();
  }

  public static Set<String> publicNames(ClassLoader loader, String packageName) {
    return Packages.of(loader).describe(packageName).stream()
        .flatMap(part -> part.exports().stream())
        .map(PackageDescription.Export::name)
        .collect(Collectors.toSet());
  }

  /** The value of a package's public name, once the package has been initialised. */
  public static Object global(ClassLoader loader, String packageName, String name) {
    Packages packages = Packages.of(loader);
    packages.initialize(packageName);
    return packages.find(packageName, name).get();
  }
}
