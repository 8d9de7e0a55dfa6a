package plaid.compiler.load;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.disk.Disk;
import plaid.compiler.parse.Parser;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.SourceFile;
import plaid.compiler.source.SourceReader;
import plaid.compiler.syntax.CompilationUnit;

/** Reads and parses Plaid files, each once however many names lead to it. It reports nothing. */
final class SourceUnits {
  private final Disk disk;
  private final Charset encoding;
  private final Map<Path, SourceUnit> parsed = new HashMap<>();
  private final Map<Path, String> texts = new HashMap<>();
  private final Map<Folder, List<SourceUnit>> kept = new HashMap<>();

  SourceUnits(Disk disk, Charset encoding) {
    this.disk = disk;
    this.encoding = encoding;
  }

  SourceUnit at(Path file) {
    return parse(file, problems -> SourceReader.read(disk, file, encoding, problems));
  }

  SourceUnit at(Folder folder, String file) {
    String name = Root.join(folder.directory(), file);
    return parse(folder.root().locate(name), problems -> read(folder.root(), name, problems));
  }

  /** A source file of the folder, unless there is none or it plainly belongs to another package. */
  @Nullable SourceUnit in(Folder folder, String file) {
    if (!folder.hasSource(file)) {
      return null;
    }
    SourceUnit unit = at(folder, file);
    boolean unknown = unit.tree().damaged() && unit.packageName().isEmpty();
    return unknown || unit.packageName().equals(folder.packageName()) ? unit : null;
  }

  /** All such files of the folder. */
  List<SourceUnit> in(Folder folder) {
    return folder.sources().stream()
        .map(file -> in(folder, file))
        .filter(Objects::nonNull)
        .toList();
  }

  /** The folder's source files that hold a word. It spares parsing the rest. */
  Stream<SourceUnit> mentioning(Folder folder, String word) {
    return folder.sources().stream()
        .filter(file -> textOf(folder.root(), Root.join(folder.directory(), file)).contains(word))
        .flatMap(file -> Stream.ofNullable(in(folder, file)));
  }

  private String textOf(Root root, String name) {
    return texts.computeIfAbsent(
        root.locate(name),
        path -> read(root, name, problem -> {}).map(SourceFile::text).orElse(""));
  }

  /** The files that a folder's compiled package has kept, from their names and texts. */
  List<SourceUnit> kept(Folder folder, Map<String, String> sources) {
    return kept.computeIfAbsent(
        folder,
        key -> {
          List<SourceUnit> units = new ArrayList<>();
          sources.forEach(
              (name, text) -> {
                List<Diagnostic> problems = new ArrayList<>();
                SourceFile source =
                    new SourceFile(folder.root().locate(Root.join(folder.directory(), name)), text);
                units.add(new SourceUnit(Parser.parse(source, problems::add), problems));
              });
          return units;
        });
  }

  private Optional<SourceFile> read(Root root, String name, Consumer<Diagnostic> problems) {
    try {
      return SourceReader.decode(root.locate(name), root.read(name), encoding, problems);
    } catch (IOException e) {
      problems.accept(
          SourceReader.unreadable(root.locate(name), e)
              .withHint("check that it is whole, and that you are allowed to read it"));
      return Optional.empty();
    }
  }

  private SourceUnit parse(Path file, Function<Consumer<Diagnostic>, Optional<SourceFile>> reader) {
    return parsed.computeIfAbsent(
        disk.identity(file),
        key -> {
          List<Diagnostic> problems = new ArrayList<>();
          CompilationUnit tree =
              reader
                  .apply(problems::add)
                  .map(source -> Parser.parse(source, problems::add))
                  .orElseGet(
                      () ->
                          new CompilationUnit(
                              new SourceFile(file, ""), List.of(), List.of(), List.of(), true));
          return new SourceUnit(tree, problems);
        });
  }
}
