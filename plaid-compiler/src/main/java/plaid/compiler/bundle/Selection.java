package plaid.compiler.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import plaid.compiler.load.Root;
import plaid.compiler.load.SearchPath;
import plaid.runtime.LinkException;
import plaid.runtime.internal.description.DescriptionFormat;
import plaid.runtime.internal.description.JavaNames;
import plaid.runtime.internal.description.PackageDescription;

/**
 * Chooses the files of the search path that a program needs.
 *
 * <p>Java libraries find classes and resources by reflection, so the class path is taken whole. The
 * Plaid path is different: it often holds the current directory, or every library on the machine.
 * From it we take what is reached, by following names. A description names packages and classes, a
 * service file names classes, and any text in a class may name either, which covers those that are
 * loaded by a literal name. A jar that is reached, or that provides a service, is taken whole.
 */
final class Selection {
  static final String SERVICES = "META-INF/services";

  private static final Pattern IN_DESCRIPTOR = Pattern.compile("L([^;<>()\\s]+)[;<]");
  private static final Pattern DESCRIPTION =
      Pattern.compile("META-INF/plaid/([^/]+)\\.description");
  private static final List<String> NOT_RESOURCES = List.of(".plaid", ".java", ".jar");

  private final SearchPath path;
  private final Map<Root, SortedMap<String, byte[]>> chosen = new HashMap<>();
  private final Set<Root> wholeRoots = new HashSet<>();
  private final Set<String> names = new HashSet<>();
  private final Deque<String> unvisited = new ArrayDeque<>();

  /** The packages that each package uses. */
  private final SortedMap<String, Set<String>> imports = new TreeMap<>();

  /** The package of each compiled file's class. */
  private final Map<String, String> packages = new HashMap<>();

  private Selection(SearchPath path) {
    this.path = path;
  }

  /**
   * Chooses for a program.
   *
   * @param program its own files, by relative path
   * @param fileClass the class of the file that it starts in
   * @throws LinkException if a package that it starts with is missing, or a file is damaged
   */
  static Selection of(Map<String, byte[]> program, String fileClass, SearchPath path)
      throws IOException {
    Selection selection = new Selection(path);
    program.forEach((file, content) -> selection.follow(file, content, file));
    for (Root root : path.roots()) {
      if (path.isOnClassPath(root) || (root instanceof Root.Jar && root.list(SERVICES) != null)) {
        selection.takeWhole(root);
      } else {
        selection.takeTree(root, SERVICES);
      }
    }
    while (!selection.unvisited.isEmpty()) {
      selection.visit(selection.unvisited.removeFirst());
    }
    selection.requireImportsOf(selection.packages.getOrDefault(fileClass, ""), new HashSet<>());
    return selection;
  }

  static boolean isDescription(String file) {
    return DESCRIPTION.matcher(file).matches();
  }

  SortedMap<String, byte[]> from(Root root) {
    return chosen.computeIfAbsent(root, r -> new TreeMap<>());
  }

  private void requireImportsOf(String packageName, Set<String> checked) {
    if (checked.add(packageName)) {
      for (String imported : imports.getOrDefault(packageName, Set.of())) {
        if (!imports.containsKey(imported)) {
          throw new LinkException(
              "cannot find package "
                  + imported
                  + ", which "
                  + packageName
                  + " needs"
                  + "\nput its directory or jar on --plaidpath or PLAIDPATH");
        }
        requireImportsOf(imported, checked);
      }
    }
  }

  private void visit(String name) throws IOException {
    for (Root root : path.roots()) {
      for (String file :
          List.of(name.replace('.', '/') + ".class", PackageDescription.resourceName(name))) {
        if (wholeRoots.contains(root) || !root.has(file)) {
          continue;
        }
        if (root instanceof Root.Jar) {
          takeWhole(root);
        } else {
          take(root, file);
        }
      }
    }
  }

  private void takeWhole(Root root) throws IOException {
    wholeRoots.add(root);
    takeTree(root, "");
  }

  private void takeTree(Root root, String directory) throws IOException {
    for (String name : Objects.requireNonNullElse(root.list(directory), Set.<String>of())) {
      String file = Root.join(directory, name);
      boolean onDisk = root instanceof Root.Directory;
      if (onDisk && (name.startsWith(".") || NOT_RESOURCES.stream().anyMatch(name::endsWith))) {
        continue;
      }
      if (root.list(file) == null) {
        if (!onDisk || Files.isRegularFile(root.locate(file))) {
          take(root, file);
        }
      } else if (!name.isEmpty() && !(onDisk && leadsBack(root, directory, file))) {
        takeTree(root, file);
      }
    }
  }

  /** Whether an entry of a directory is a link to that directory or to one above it. */
  private static boolean leadsBack(Root root, String directory, String entry) throws IOException {
    return root.locate(directory).toRealPath().startsWith(root.locate(entry).toRealPath());
  }

  private void take(Root root, String file) throws IOException {
    Matcher description = DESCRIPTION.matcher(file);
    if (from(root).containsKey(file)
        || (description.matches()
            && !path.holdsCurrent(root, packageNamed(description.group(1))))) {
      return;
    }
    byte[] content;
    try {
      content = root.read(file);
    } catch (ZipException | EOFException e) {
      throw new LinkException(
          "cannot read "
              + root.locate(file)
              + ": "
              + e.getMessage()
              + "\nbuild or download the jar again");
    }
    from(root).put(file, content);
    follow(file, content, root.locate(file).toString());
  }

  private static String packageNamed(String stem) {
    return stem.equals("-") ? "" : stem;
  }

  private void follow(String file, byte[] content, String origin) {
    if (file.endsWith(".class")) {
      if (file.endsWith(JavaNames.FILE_SUFFIX + ".class")) {
        reach(file.substring(0, Math.max(file.lastIndexOf('/'), 0)).replace('/', '.'));
      }
      for (String text : ConstantPool.texts(content)) {
        // An empty string would name the package of every script.
        if (!text.isEmpty()) {
          reach(text);
        }
        IN_DESCRIPTOR.matcher(text).results().forEach(type -> reach(type.group(1)));
      }
    } else if (isDescription(file)) {
      PackageDescription part = DescriptionFormat.read(new String(content, UTF_8), origin);
      imports.computeIfAbsent(part.name(), name -> new TreeSet<>()).addAll(part.imports());
      reach(part.name());
      part.imports().forEach(this::reach);
      for (PackageDescription.FileClass source : part.files()) {
        packages.put(source.className(), part.name());
        reach(source.className());
      }
    } else if (file.startsWith(SERVICES + "/")) {
      new String(content, UTF_8)
          .lines()
          .map(line -> line.replaceAll("#.*", "").strip())
          .filter(line -> !line.isEmpty())
          .forEach(this::reach);
    }
  }

  private void reach(String name) {
    if (names.add(name)) {
      unvisited.add(name);
    }
  }
}
