package plaid.compiler.emit;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;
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
            file.name().reflectionName().replace('.', '/') + ".java",
            new FileEmitter(layout, file).emit(lowered));
      }
    }
    return sources;
  }

  /** Returns the package descriptions by relative path. */
  public static SortedMap<String, String> descriptions(Layout layout, Resolution resolution) {
    SortedMap<String, String> resources = new TreeMap<>();
    Describer describer = new Describer(resolution);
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
