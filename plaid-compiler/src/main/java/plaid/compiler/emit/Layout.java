package plaid.compiler.emit;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import plaid.compiler.load.JavaClasses;
import plaid.compiler.load.PlaidPackages;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.load.TopLevel;
import plaid.runtime.internal.description.JavaNames;
import plaid.runtime.internal.description.PackageDescription;
import plaid.runtime.internal.description.PackageDescription.Kind;

/** Decides which Java class each top-level declaration goes in, before any is written. */
public final class Layout {
  /** A file with more declarations becomes several classes, to stay within the JVM's limits. */
  private static final int MOST_DECLARATIONS = 200;

  /** So does one with more routines, each of which is a nested class. */
  private static final int MOST_ROUTINES = 1000;

  /**
   * The class of a source file, or of a run of its declarations.
   *
   * @param exported those declarations that other packages can link to
   * @param nestedNames the names of the classes in it
   */
  record FileClass(
      ClassName name,
      SourceUnit unit,
      List<TopLevel.Source> declarations,
      Set<TopLevel.Source> exported,
      UniqueNames nestedNames) {}

  private final SortedMap<String, List<FileClass>> packages = new TreeMap<>();
  private final Map<String, String> javaPackages = new HashMap<>();
  private final Map<TopLevel.Source, FileClass> homes = new HashMap<>();
  private final Map<TopLevel.Source, ClassName> functions = new HashMap<>();

  /** Lays out a program whose declarations have so many routines each. */
  public Layout(PlaidPackages program, JavaClasses java, Map<TopLevel.Source, Integer> routines) {
    Set<String> renewed =
        program.units().stream()
            .map(SourceUnit::packageName)
            .filter(name -> program.compiledParts(name).isEmpty())
            .map(JavaText::packageName)
            .collect(Collectors.toSet());
    Map<String, UniqueNames> classNames = new HashMap<>();
    Comparator<SourceUnit> initializationOrder =
        Comparator.comparing((SourceUnit unit) -> !unit.isPackageFile())
            .thenComparing(unit -> unit.source().fileName());
    for (SourceUnit unit : program.units().stream().sorted(initializationOrder).toList()) {
      UniqueNames names =
          classNames.computeIfAbsent(unit.packageName(), name -> namesInUse(program, name));
      List<TopLevel.Source> declarations = List.copyOf(unit.declarations());
      Set<TopLevel.Source> exported = Set.copyOf(program.exports(unit));
      String javaPackage =
          javaPackages.computeIfAbsent(
              unit.packageName(),
              name -> clearOfClasses(JavaText.packageName(name), java, renewed));
      int start = 0;
      do {
        int end = endOfRun(declarations, start, routines);
        String name = names.claim(JavaText.stem(unit.source().stem()), JavaNames.FILE_SUFFIX);
        add(
            new FileClass(
                ClassName.get(javaPackage, name),
                unit,
                declarations.subList(start, end),
                exported,
                new UniqueNames()));
        start = end;
      } while (start < declarations.size());
    }
  }

  /**
   * No Java package may have the name of a class, such as a launcher of the package above it.
   *
   * @param renewed the Java packages whose launchers are made again, and give way instead
   */
  private static String clearOfClasses(String javaPackage, JavaClasses java, Set<String> renewed) {
    int dot = javaPackage.lastIndexOf('.');
    if (dot < 0) {
      return javaPackage;
    }
    String outer = clearOfClasses(javaPackage.substring(0, dot), java, renewed);
    String last = javaPackage.substring(dot + 1);
    boolean clashes =
        java.has(outer, last) && !(renewed.contains(outer) && java.isGenerated(outer, last));
    return outer + "." + last + (clashes ? "$" : "");
  }

  String javaPackage(String packageName) {
    return Objects.requireNonNull(javaPackages.get(packageName));
  }

  private static int endOfRun(
      List<TopLevel.Source> declarations, int start, Map<TopLevel.Source, Integer> routines) {
    int end = start;
    for (int total = 0; end < Math.min(declarations.size(), start + MOST_DECLARATIONS); end++) {
      total += routines.getOrDefault(declarations.get(end), 0);
      if (total > MOST_ROUTINES && end > start) {
        break;
      }
    }
    return end;
  }

  /** Another part of the package, such as the main code beside its tests, keeps its class names. */
  private static UniqueNames namesInUse(PlaidPackages program, String packageName) {
    UniqueNames names = new UniqueNames();
    for (PackageDescription part : program.compiledParts(packageName)) {
      part.files()
          .forEach(
              file ->
                  names.reserve(file.className().substring(file.className().lastIndexOf('.') + 1)));
    }
    return names;
  }

  private void add(FileClass file) {
    packages.computeIfAbsent(file.unit().packageName(), name -> new ArrayList<>()).add(file);
    for (TopLevel.Source declared : file.declarations()) {
      homes.put(declared, file);
      if (declared.kind() == Kind.METHOD) {
        functions.put(
            declared,
            file.name()
                .nestedClass(
                    file.nestedNames().claim(JavaText.stem(declared.name()) + "_Function", "")));
      }
    }
  }

  /** The classes of each package, in the order in which their fields are initialised. */
  SortedMap<String, List<FileClass>> packages() {
    return packages;
  }

  FileClass home(TopLevel.Source declared) {
    return Objects.requireNonNull(homes.get(declared));
  }

  /** The binary name of the class that holds a declaration. */
  public String className(TopLevel declared) {
    return declared instanceof TopLevel.Compiled compiled
        ? compiled.export().className()
        : home((TopLevel.Source) declared).name().reflectionName();
  }

  /** The class of a top-level method. */
  ClassName function(TopLevel.Source method) {
    return Objects.requireNonNull(functions.get(method));
  }
}
