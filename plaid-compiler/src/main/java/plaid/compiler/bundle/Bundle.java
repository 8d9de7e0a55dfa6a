package plaid.compiler.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import plaid.compiler.Compilation.EntryPoint;
import plaid.compiler.build.FileFaults;
import plaid.compiler.load.Root;
import plaid.compiler.load.SearchPath;
import plaid.compiler.source.Diagnostic;
import plaid.runtime.LinkException;
import plaid.runtime.internal.description.DescriptionFormat;
import plaid.runtime.internal.description.PackageDescription;

/**
 * The files of a jar that {@code java -jar} runs. It behaves as the class path that it stands for:
 * the first file of a name wins, but files that are read from every entry are joined.
 */
public final class Bundle {
  private static final String MAIN_CLASS = "plaid.application.Main";

  /**
   * What describes one jar, and would be false of the bundle. A signature would stop it running.
   */
  private static final Pattern DROPPED =
      Pattern.compile(
          "META-INF/(MANIFEST\\.MF|INDEX\\.LIST|SIG-[^/]*|[^/]*\\.(SF|RSA|DSA|EC))"
              + "|(META-INF/versions/\\d+/)?module-info\\.class",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern VERSIONED = Pattern.compile("^META-INF/versions/\\d+/");
  private static final Pattern JOINED =
      Pattern.compile(Selection.SERVICES + "/[^/]+|(META-INF/)?(LICENSE|NOTICE)(\\.txt|\\.md)?");

  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private boolean isMultiRelease;

  private Bundle() {}

  /** The Java source of the jar's main class, by relative path. It belongs among the program's. */
  public static Map<String, String> mainClass(EntryPoint entry) {
    return Map.of(
        MAIN_CLASS.replace('.', '/') + ".java",
        """
        package plaid.application;

        public final class Main {
          private Main() {}

          public static void main(String[] arguments) {
            plaid.runtime.internal.Launcher.main(Main.class, "%s", "%s", arguments);
          }
        }
        """
            .formatted(entry.fileClass(), entry.function()));
  }

  /**
   * Returns the files of the jar by relative path, or nothing after reporting an error.
   *
   * @param program its classes, the main class among them, and its descriptions
   * @param library the runtime and the standard library, which no other entry can replace
   */
  public static Optional<SortedMap<String, byte[]>> gather(
      Map<String, byte[]> program,
      EntryPoint entry,
      List<Path> library,
      List<Path> plaidPath,
      List<Path> classPath,
      Consumer<Diagnostic> report) {
    List<Path> allClasses = Stream.concat(library.stream(), classPath.stream()).toList();
    List<Diagnostic> errors = new ArrayList<>();
    Bundle bundle = new Bundle();
    try (SearchPath path = new SearchPath(plaidPath, allClasses, errors::add)) {
      Selection selection = Selection.of(program, entry.fileClass(), path);
      program.forEach(bundle::add);
      Comparator<Root> libraryFirst = Comparator.comparing(root -> !library.contains(root.path()));
      for (Root root : path.roots().stream().sorted(libraryFirst).toList()) {
        bundle.add(root, selection.from(root));
      }
    } catch (IOException e) {
      errors.add(FileFaults.cannotRead(e));
    } catch (LinkException e) {
      errors.add(Diagnostic.from(null, e));
    }
    errors.forEach(report);
    bundle.files.put(JarFile.MANIFEST_NAME, bundle.manifest());
    return errors.isEmpty() ? Optional.of(bundle.files) : Optional.empty();
  }

  private void add(Root root, Map<String, byte[]> chosen) throws IOException {
    boolean hasVersions =
        !chosen.isEmpty()
            && Boolean.parseBoolean(root.attribute(Attributes.Name.MULTI_RELEASE).orElse(""));
    isMultiRelease |= hasVersions;
    Set<String> earlier = Set.copyOf(files.keySet());
    chosen.forEach(
        (name, content) -> {
          // A class for a later Java must not displace the class of an earlier entry.
          String plain = VERSIONED.matcher(name).replaceFirst("");
          if (plain.equals(name) || (hasVersions && !earlier.contains(plain))) {
            add(name, content);
          }
        });
  }

  private void add(String name, byte[] content) {
    if (!DROPPED.matcher(name).matches()) {
      files.merge(name, content, (first, second) -> merge(name, first, second));
    }
  }

  private static byte[] merge(String name, byte[] first, byte[] second) {
    if (Arrays.equals(first, second)) {
      return first;
    } else if (Selection.isDescription(name)) {
      List<PackageDescription> parts =
          Stream.of(first, second)
              .map(text -> DescriptionFormat.read(new String(text, UTF_8), name))
              .toList();
      return DescriptionFormat.write(PackageDescription.merge(parts)).getBytes(UTF_8);
    } else if (JOINED.matcher(name).matches()) {
      return ByteBuffer.allocate(first.length + 1 + second.length)
          .put(first)
          .put((byte) '\n')
          .put(second)
          .array();
    }
    return first;
  }

  private byte[] manifest() {
    String versions = isMultiRelease ? "Multi-Release: true\r\n" : "";
    return ("Manifest-Version: 1.0\r\nMain-Class: " + MAIN_CLASS + "\r\n" + versions + "\r\n")
        .getBytes(UTF_8);
  }
}
