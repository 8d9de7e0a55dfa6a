package plaid.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import plaid.compiler.load.Root;
import plaid.runtime.internal.description.DescriptionFormat;
import plaid.runtime.internal.description.PackageDescription;

/** How compiled code lies in a directory or a jar. Names are relative, and use {@code /}. */
final class CompiledCode {
  static final String CLASS = ".class";

  private static final String DESCRIPTIONS = "META-INF/plaid";

  private CompiledCode() {}

  static String nameOf(Path directory, Path file) {
    return directory.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/");
  }

  /**
   * The Java files that a class may come from, likeliest first. A {@code $} may mark a nested class
   * or be part of a name: {@code main$plaid.java} often lies beside {@code main.java}.
   */
  static List<String> possibleSources(String classFile) {
    List<String> sources = new ArrayList<>();
    int end = classFile.length() - CLASS.length();
    while (end > classFile.lastIndexOf('/')) {
      sources.add(classFile.substring(0, end) + ".java");
      end = classFile.lastIndexOf('$', end - 1);
    }
    return sources;
  }

  static List<PackageDescription> packagesIn(Root root) throws IOException {
    List<PackageDescription> packages = new ArrayList<>();
    for (String name : Objects.requireNonNullElse(root.list(DESCRIPTIONS), Set.<String>of())) {
      if (name.endsWith(".description")) {
        packages.add(description(root, Root.join(DESCRIPTIONS, name)));
      }
    }
    return packages;
  }

  static PackageDescription description(Root root, String file) throws IOException {
    return DescriptionFormat.read(new String(root.read(file), UTF_8), root.locate(file).toString());
  }
}
