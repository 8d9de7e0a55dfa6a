package plaid.compiler.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out what reflection will say of a class in Java source, once it has been compiled.
 *
 * <p>A class has the static members of its supertypes, so their names are resolved as in Java:
 * among the members of the enclosing classes, then the single imports, the package, and the imports
 * on demand. A supertype that cannot be found may be one that is yet to be generated. It leaves the
 * class incomplete, and so does a cycle.
 */
final class SourceClasses {
  /** A class with its place in a file. */
  private record Declared(
      String binaryName, JavaOutline outline, JavaOutline.File file, @Nullable Declared outer) {}

  /** The classes that a supertype's name may mean, whether source or compiled. */
  interface World {
    Optional<JavaClass> find(String packageName, String name);

    Optional<JavaClass> find(JavaClass outer, String name);
  }

  private final JavaSources sources;
  private final World world;
  private final Map<String, Declared> declared = new HashMap<>();
  private final Map<String, JavaClass> described = new HashMap<>();

  SourceClasses(JavaSources sources, World world) {
    this.sources = sources;
    this.world = world;
  }

  Optional<JavaClass> topLevel(String packageName, String name) {
    JavaOutline.File file = sources.declaring(packageName, name);
    if (file == null) {
      return Optional.empty();
    }
    String binaryName = packageName.isEmpty() ? name : packageName + "." + name;
    JavaOutline outline = file.classes().get(name);
    if (outline != null && !declared.containsKey(binaryName)) {
      declare(new Declared(binaryName, outline, file, null));
    }
    return named(binaryName);
  }

  /** A class whose top-level class has been asked for. */
  Optional<JavaClass> named(String binaryName) {
    return Optional.ofNullable(declared.get(binaryName)).map(this::describe);
  }

  private void declare(Declared type) {
    declared.put(type.binaryName(), type);
    type.outline()
        .members()
        .forEach(
            (name, member) ->
                declare(new Declared(type.binaryName() + "$" + name, member, type.file(), type)));
  }

  private JavaClass describe(Declared type) {
    JavaClass known = described.get(type.binaryName());
    if (known == null) {
      // While its supertypes are sought, one of them may lead back to a class nested in this one.
      described.put(type.binaryName(), inherit(type, List.of(), false));
      List<String> names = type.outline().supertypes();
      List<JavaClass> supertypes =
          names.stream().flatMap(name -> resolve(name, type).stream()).toList();
      known = inherit(type, supertypes, supertypes.size() == names.size());
      described.put(type.binaryName(), known);
    }
    return known;
  }

  private static JavaClass inherit(Declared type, List<JavaClass> supertypes, boolean foundAll) {
    JavaOutline outline = type.outline();
    Set<String> heritable = new HashSet<>(outline.fields());
    Map<String, String> nested = new HashMap<>();
    outline
        .members()
        .forEach(
            (name, member) -> {
              if (member.isPublic()) {
                nested.put(name, type.binaryName() + "$" + name);
              }
            });
    for (JavaClass supertype : supertypes) {
      heritable.addAll(supertype.heritable());
      supertype.nested().forEach(nested::putIfAbsent);
    }
    Set<String> statics = new HashSet<>(heritable);
    statics.addAll(outline.methods());
    return new JavaClass(
        type.binaryName(),
        outline.isInterface(),
        statics,
        outline.isInterface() ? heritable : statics,
        nested,
        foundAll && outline.isComplete() && supertypes.stream().allMatch(JavaClass::isComplete));
  }

  private Optional<JavaClass> resolve(String name, Declared user) {
    List<String> parts = List.of(name.split("\\."));
    return simple(parts.get(0), user)
        .map(first -> members(first, parts.subList(1, parts.size())))
        .orElseGet(() -> qualified(name));
  }

  private Optional<JavaClass> simple(String name, Declared user) {
    for (Declared outer = user.outer(); outer != null; outer = outer.outer()) {
      Optional<JavaClass> member = member(describe(outer), name);
      if (member.isPresent()) {
        return member;
      }
    }
    List<String> imports = new ArrayList<>(user.file().imports());
    imports.add("java.lang.*");
    Optional<String> single = imports.stream().filter(i -> i.endsWith("." + name)).findFirst();
    if (single.isPresent()) {
      return qualified(single.get());
    }
    Stream<String> onDemand =
        imports.stream().filter(i -> i.endsWith(".*")).map(i -> i.replace("*", name));
    return world
        .find(user.file().packageName(), name)
        .or(() -> onDemand.map(this::qualified).flatMap(Optional::stream).findFirst());
  }

  private Optional<JavaClass> qualified(String name) {
    List<String> parts = List.of(name.split("\\."));
    for (int i = 1; i < parts.size(); i++) {
      Optional<JavaClass> top = world.find(String.join(".", parts.subList(0, i)), parts.get(i));
      if (top.isPresent()) {
        return members(top.get(), parts.subList(i + 1, parts.size()));
      }
    }
    return Optional.empty();
  }

  private Optional<JavaClass> members(JavaClass outer, List<String> names) {
    Optional<JavaClass> found = Optional.of(outer);
    for (String name : names) {
      found = found.flatMap(type -> member(type, name));
    }
    return found;
  }

  /** Unlike Plaid code, a Java class may name a member class that is not public. */
  private Optional<JavaClass> member(JavaClass outer, String name) {
    return named(outer.binaryName() + "$" + name).or(() -> world.find(outer, name));
  }
}
