package plaid.compiler.load;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The Java files that javac has yet to compile. All are skimmed, to learn which classes they hold,
 * but one is parsed only when a class of it is needed. Their faults are left for javac to report.
 */
final class JavaSources {
  /** An escaped backslash is matched too, since it cannot begin a Unicode escape. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:\\\\|u+(\\p{XDigit}{4}))");

  private final Charset encoding;

  /** The file of each top-level class, by package and simple name. */
  private final Map<String, Map<String, Path>> packages = new HashMap<>();

  private final Map<Path, JavaOutline.File> outlines = new HashMap<>();

  JavaSources(List<Path> files, Charset encoding) {
    this.encoding = encoding;
    for (Path file : files) {
      JavaOutline.File skimmed = JavaSkimmer.skim(read(file));
      for (String name : skimmed.classes().keySet()) {
        packages.computeIfAbsent(skimmed.packageName(), p -> new HashMap<>()).put(name, file);
      }
    }
  }

  Set<String> packages() {
    return packages.keySet();
  }

  Set<String> classes(String packageName) {
    return packages.getOrDefault(packageName, Map.of()).keySet();
  }

  /** The outline of the file that declares a top-level class. */
  JavaOutline.@Nullable File declaring(String packageName, String name) {
    return Optional.ofNullable(packages.getOrDefault(packageName, Map.of()).get(name))
        .map(file -> outlines.computeIfAbsent(file, this::outline))
        .orElse(null);
  }

  private JavaOutline.File outline(Path file) {
    String text = read(file);
    return JavaOutliner.outline(text).orElseGet(() -> JavaSkimmer.skim(text));
  }

  /** Bytes that the encoding lacks are replaced; most are in comments, and do no harm. */
  private String read(Path file) {
    try {
      return ESCAPE
          .matcher(new String(Files.readAllBytes(file), encoding).replace("\uFEFF", ""))
          .replaceAll(
              escape ->
                  Matcher.quoteReplacement(
                      escape.group(1) == null
                          ? escape.group()
                          : Character.toString(Integer.parseInt(escape.group(1), 16))));
    } catch (IOException e) {
      return "";
    }
  }
}
