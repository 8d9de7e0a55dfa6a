package plaid.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static plaid.runtime.internal.description.JavaNames.FILE_SUFFIX;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plaid.compiler.Compilation;
import plaid.compiler.build.OutputDirectory;
import plaid.compiler.bundle.ConstantPool;
import plaid.compiler.load.Root;
import plaid.compiler.load.SearchPath;
import plaid.runtime.internal.description.DescriptionFormat;
import plaid.runtime.internal.description.PackageDescription;

/**
 * The compiled code that a compilation needs from the Plaid path, which will not be there when the
 * project's jar runs.
 *
 * <p>An entry of that path may be a whole working directory, so it cannot simply be copied. Two
 * searches find what is needed. The first follows imports from description to description, and
 * takes each package's classes and the resources among them. The second follows the names in the
 * generated Java, and in each class taken, to Java classes. Plaid reaches a Java class by its name
 * in a string, so strings count. Whatever the project or its dependencies have is left out.
 */
final class PathCode {
  private static final Pattern NAME = Pattern.compile("[\\p{javaJavaIdentifierPart}./]+");
  private static final Pattern DESCRIPTOR =
      Pattern.compile("L([\\p{javaJavaIdentifierPart}/]+)[;<]");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

  private final Compilation compilation;
  private final List<Path> javaRoots;
  private final SearchPath path;
  private final SearchPath dependencies;
  private final SortedMap<String, byte[]> files;
  private final Set<String> seenPackages = new HashSet<>();
  private final Set<String> seenNames = new HashSet<>();
  private final Deque<String> wantedClasses = new ArrayDeque<>();

  private PathCode(
      Compilation compilation, List<Path> javaRoots, SearchPath path, SearchPath dependencies) {
    this.compilation = compilation;
    this.javaRoots = javaRoots;
    this.path = path;
    this.dependencies = dependencies;
    this.files = OutputDirectory.encode(compilation.resources());
  }

  /** Returns that code together with the compilation's own resources, by relative path. */
  static SortedMap<String, byte[]> withResources(
      Compilation compilation, List<Path> javaRoots, List<Path> classPath, List<Path> plaidPath)
      throws IOException {
    if (plaidPath.isEmpty()) {
      return OutputDirectory.encode(compilation.resources());
    }
    // The compilation succeeded on these same paths, so there is no fault to report.
    try (SearchPath path = new SearchPath(plaidPath, List.of(), fault -> {});
        SearchPath dependencies = new SearchPath(List.of(), classPath, fault -> {})) {
      PathCode code = new PathCode(compilation, javaRoots, path, dependencies);
      code.takePackages();
      code.takeClasses();
      return code.files;
    }
  }

  private void takePackages() throws IOException {
    for (Map.Entry<String, String> resource : compilation.resources().entrySet()) {
      if (resource.getKey().endsWith(".description")) {
        takePackage(DescriptionFormat.read(resource.getValue(), resource.getKey()).name());
      }
    }
  }

  private void takePackage(String name) throws IOException {
    if (!seenPackages.add(name)) {
      return;
    }
    String resource = PackageDescription.resourceName(name);
    String own = compilation.resources().get(resource);
    List<PackageDescription> parts = new ArrayList<>();
    if (own != null) {
      parts.add(DescriptionFormat.read(own, resource));
    }
    for (Root root : path.roots()) {
      if (path.holdsCurrent(root, name) && !isInDependency(resource)) {
        PackageDescription part = CompiledCode.description(root, resource);
        if (!isHidden(part, parts)) {
          parts.add(part);
          takeFilesOf(part, root);
          // One directory of classes has room for one description of a package.
          String merged = DescriptionFormat.write(PackageDescription.merge(parts));
          files.put(resource, merged.getBytes(UTF_8));
        }
      }
    }
    for (PackageDescription part : parts) {
      for (String imported : part.imports()) {
        takePackage(imported);
      }
    }
  }

  /** Whether earlier parts have all its names, as with an older version further down the path. */
  private static boolean isHidden(PackageDescription part, List<PackageDescription> earlier) {
    Set<String> names = new HashSet<>();
    earlier.forEach(other -> other.exports().forEach(export -> names.add(export.name())));
    return !earlier.isEmpty()
        && part.exports().stream().allMatch(export -> names.contains(export.name()));
  }

  private void takeFilesOf(PackageDescription part, Root root) throws IOException {
    // The Java package of its classes is not always spelt like the Plaid package.
    String fileClass = part.files().isEmpty() ? "" : part.files().get(0).className();
    String directory =
        fileClass.substring(0, Math.max(0, fileClass.lastIndexOf('.'))).replace('.', '/');
    for (String name : Objects.requireNonNullElse(root.list(directory), Set.<String>of())) {
      String file = Root.join(directory, name);
      if (name.endsWith(CompiledCode.CLASS)) {
        takeClass(file, root);
      } else if (!directory.isEmpty() && root.list(file) == null && isResource(name)) {
        files.putIfAbsent(file, root.read(file));
      }
    }
  }

  private static boolean isResource(String name) {
    return !name.startsWith(".") && !name.endsWith(".plaid") && !name.endsWith(".java");
  }

  private void takeClasses() throws IOException {
    for (String source : compilation.javaSources().values()) {
      wantNamesIn(ESCAPE.matcher(source).replaceAll(escape -> unescape(escape.group(1))));
    }
    while (!wantedClasses.isEmpty()) {
      String file = wantedClasses.remove();
      for (Root root : path.roots()) {
        if (root.has(file)) {
          takeClass(file, root);
        }
      }
    }
  }

  private static String unescape(String hex) {
    return Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(hex, 16)));
  }

  private void takeClass(String file, Root root) throws IOException {
    if (!files.containsKey(file) && !isCompiledHere(file) && !isInDependency(file)) {
      byte[] content = root.read(file);
      files.put(file, content);
      ConstantPool.texts(content).forEach(this::wantNamesIn);
    }
  }

  private boolean isInDependency(String file) {
    return dependencies.roots().stream().anyMatch(root -> root.has(file));
  }

  private boolean isCompiledHere(String classFile) {
    return CompiledCode.possibleSources(classFile).stream()
        // A Plaid file's class is not nested in the launcher or the Java class of that name.
        .filter(source -> source.contains(FILE_SUFFIX) || !classFile.contains(FILE_SUFFIX))
        .anyMatch(
            source ->
                compilation.javaSources().containsKey(source)
                    || javaRoots.stream().anyMatch(root -> Files.exists(root.resolve(source))));
  }

  private void wantNamesIn(String text) {
    NAME.matcher(text).results().forEach(name -> want(name.group()));
    DESCRIPTOR.matcher(text).results().forEach(type -> want(type.group(1)));
  }

  private void want(String name) {
    String file = name.replace('.', '/') + CompiledCode.CLASS;
    if (!file.startsWith("/") && seenNames.add(file)) {
      wantedClasses.add(file);
    }
  }
}
