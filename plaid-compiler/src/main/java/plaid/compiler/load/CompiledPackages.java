package plaid.compiler.load;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import plaid.compiler.source.Diagnostic;
import plaid.runtime.LinkException;
import plaid.runtime.internal.description.DescriptionFormat;
import plaid.runtime.internal.description.PackageDescription;

/** The descriptions of the compiled packages on the search path. */
final class CompiledPackages {
  private static final String DIRECTORY = "META-INF/plaid";
  private static final String SUFFIX = ".description";

  private final Consumer<Diagnostic> report;
  private final Map<Root, Map<String, Optional<PackageDescription>>> read = new LinkedHashMap<>();
  private final Set<String> names = new TreeSet<>();
  private final Set<String> unreadable = new HashSet<>();

  CompiledPackages(SearchPath path, Consumer<Diagnostic> report) {
    this.report = report;
    for (Root root : path.roots()) {
      for (String file : Objects.requireNonNullElse(root.list(DIRECTORY), Set.<String>of())) {
        if (file.endsWith(SUFFIX)) {
          names.add(file.substring(0, file.length() - SUFFIX.length()));
        }
      }
    }
  }

  Set<String> names() {
    return names;
  }

  /** Whether a description of the package could not be read, which has been reported. */
  boolean isUnreadable(String packageName) {
    return unreadable.contains(packageName);
  }

  Optional<PackageDescription> describe(Root root, String packageName) {
    return read.computeIfAbsent(root, r -> new HashMap<>())
        .computeIfAbsent(packageName, name -> load(root, name));
  }

  /** Every description that has been needed so far. */
  Stream<PackageDescription> loaded() {
    return read.values().stream()
        .flatMap(packages -> packages.values().stream())
        .flatMap(Optional::stream);
  }

  private Optional<PackageDescription> load(Root root, String packageName) {
    String file = PackageDescription.resourceName(packageName);
    if (!root.has(file)) {
      return Optional.empty();
    }
    String origin = root.locate(file).toString();
    try {
      return Optional.of(
          DescriptionFormat.read(new String(root.read(file), StandardCharsets.UTF_8), origin));
    } catch (IOException e) {
      fail(packageName, DescriptionFormat.damaged(origin));
    } catch (LinkException e) {
      fail(packageName, e);
    }
    return Optional.empty();
  }

  private void fail(String packageName, LinkException error) {
    unreadable.add(packageName);
    report.accept(Diagnostic.from(null, error));
  }
}
