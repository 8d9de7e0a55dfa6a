package plaid.compiler.emit;

import com.palantir.javapoet.JavaFile;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plaid.compiler.ir.Value;
import plaid.compiler.load.JavaClasses;
import plaid.compiler.load.PlaidPackages;
import plaid.compiler.load.TopLevel;
import plaid.compiler.protocol.Transitions;
import plaid.compiler.resolve.Resolution;
import plaid.runtime.internal.description.DescriptionFormat;
import plaid.runtime.internal.description.PackageDescription;

/** Writes a whole program: a Java file for each source file, and a description for each package. */
public final class Emitter {
  private Emitter() {}

  /**
   * Returns the Java sources by relative path.
   *
   * @param lowered the lowered form of each top-level declaration
   */
  public static SortedMap<String, String> javaSources(
      Layout layout, Map<TopLevel.Source, Value> lowered) {
    SortedMap<String, String> sources = new TreeMap<>();
    for (List<Layout.FileClass> files : layout.packages().values()) {
      for (Layout.FileClass file : files) {
        sources.put(
            JavaText.path(file.name().packageName(), file.name().simpleName()),
            new FileEmitter(layout, file).emit(lowered));
      }
    }
    return sources;
  }

  /** Returns the classes that Java code calls, by relative path. The standard library has none. */
  public static SortedMap<String, String> facades(
      Layout layout, PlaidPackages packages, JavaClasses java, boolean forUnnamedPackage) {
    SortedMap<String, String> sources = new TreeMap<>();
    SortedSet<String> javaPackages = new TreeSet<>();
    layout.packages().keySet().forEach(name -> javaPackages.add(layout.javaPackage(name)));
    for (Map.Entry<String, List<Layout.FileClass>> entry : layout.packages().entrySet()) {
      String name = entry.getKey();
      if (name.isEmpty() ? forUnnamedPackage : !name.startsWith("plaid.")) {
        // Another part of the package, such as the main code beside its tests, has the facade.
        boolean isFirstPart = packages.compiledParts(name).isEmpty();
        Set<String> taken = takenNames(layout.javaPackage(name), javaPackages, java);
        for (JavaFile file :
            new FacadeEmitter(layout, name, entry.getValue()).emit(taken, isFirstPart)) {
          sources.put(
              JavaText.path(file.packageName(), file.typeSpec().name()), JavaText.ascii(file));
        }
      }
    }
    return sources;
  }

  /** The user's Java classes in a package, and its subpackages, whose names no class may have. */
  private static Set<String> takenNames(
      String javaPackage, SortedSet<String> javaPackages, JavaClasses java) {
    String prefix = javaPackage.isEmpty() ? "" : javaPackage + ".";
    Stream<String> subpackages =
        javaPackages.tailSet(prefix).stream()
            .takeWhile(name -> name.startsWith(prefix))
            .map(name -> name.substring(prefix.length()).replaceAll("\\..*", ""));
    Stream<String> existing =
        java.names(javaPackage).stream()
            .filter(
                name ->
                    java.has(javaPackage, name)
                        ? !java.isGenerated(javaPackage, name)
                        : !prefix.isEmpty() && java.exists(prefix + name));
    Set<String> taken = existing.collect(Collectors.toCollection(HashSet::new));
    if (taken.stream().anyMatch(name -> java.has(javaPackage, name))) {
      // A class of such a name would hide packages from the user's Java.
      taken.addAll(List.of("java", "plaid", javaPackage.replaceAll("\\..*", "")));
    }
    if (!prefix.isEmpty()) {
      subpackages.forEach(taken::add);
    }
    return taken;
  }

  /** Returns the package descriptions by relative path. */
  public static SortedMap<String, String> descriptions(
      Layout layout, Resolution resolution, Transitions transitions, boolean typed) {
    SortedMap<String, String> resources = new TreeMap<>();
    Describer describer = new Describer(resolution, transitions, typed);
    layout
        .packages()
        .forEach(
            (name, files) ->
                resources.put(
                    PackageDescription.resourceName(name),
                    DescriptionFormat.write(describer.describe(name, files))));
    return resources;
  }
}
