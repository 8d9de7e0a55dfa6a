package plaid.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import plaid.compiler.disk.Probe;
import plaid.compiler.source.Diagnostic;

/**
 * What a compilation found and made. After an error it has made nothing.
 *
 * @param diagnostics in order of file and place
 * @param javaSources generated Java, by relative path with {@code /}
 * @param resources files that belong beside the classes, by relative path, to be written as UTF-8
 * @param outdated the real paths of package descriptions on the path that these take the place of
 * @param entryPoint the function that the request's entry name means; without such a name, the
 *     {@code main} of the first file, if it has one
 * @param probes all that the result depends on in the file system, apart from Java sources
 * @param tests those of the given files, if the goal is to test
 * @param uses the top-level names that each file uses, if the goal is to interact
 */
public record Compilation(
    List<Diagnostic> diagnostics,
    SortedMap<String, String> javaSources,
    SortedMap<String, String> resources,
    List<Path> outdated,
    Optional<EntryPoint> entryPoint,
    List<Probe> probes,
    List<TestFile> tests,
    Map<Path, Set<String>> uses) {

  /** A top-level function, and the binary name of the class that its file was compiled to. */
  public record EntryPoint(String fileClass, String function) {}

  public boolean succeeded() {
    return diagnostics.stream().noneMatch(Diagnostic::isError);
  }
}
