package plaid.compiler.emit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import plaid.compiler.protocol.Transitions;
import plaid.compiler.resolve.KnownStates;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.resolve.StateSymbol;
import plaid.compiler.syntax.Declaration;
import plaid.runtime.internal.description.PackageDescription;
import plaid.runtime.internal.description.PackageDescription.Export;
import plaid.runtime.internal.description.PackageDescription.Kind;
import plaid.runtime.internal.description.PackageDescription.StateSummary;
import plaid.runtime.internal.description.PackageDescription.Transition;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;

/** Makes the description of a package. */
final class Describer {
  private final Resolution resolution;
  private final KnownStates states;
  private final Transitions transitions;
  private final boolean keepsSources;

  /** Starts describing, with the sources if the packages have passed the typed check. */
  Describer(Resolution resolution, Transitions transitions, boolean keepsSources) {
    this.keepsSources = keepsSources;
    this.resolution = resolution;
    this.states = resolution.states();
    this.transitions = transitions;
  }

  PackageDescription describe(String name, List<Layout.FileClass> files) {
    List<PackageDescription.FileClass> classes = new ArrayList<>();
    List<Export> exports = new ArrayList<>();
    Map<String, String> sources = new TreeMap<>();
    for (Layout.FileClass file : files) {
      String className = file.name().reflectionName();
      if (keepsSources) {
        sources.put(file.unit().source().fileName(), file.unit().source().text());
      }
      boolean hasFields =
          file.declarations().stream()
              .anyMatch(declared -> declared.kind() == Kind.VAL || declared.kind() == Kind.VAR);
      classes.add(new PackageDescription.FileClass(className, hasFields));
      file.declarations().stream()
          .filter(file.exported()::contains)
          .forEach(
              declared ->
                  exports.add(
                      new Export(
                          declared.name(),
                          declared.kind(),
                          className,
                          detail(declared.declaration()))));
    }
    List<StateSummary> summaries =
        resolution.declaredStates().stream()
            .filter(state -> state.unit().packageName().equals(name))
            .sorted(Comparator.comparing(state -> state.unit().source().fileName()))
            .map(this::summary)
            .toList();
    return new PackageDescription(
        name,
        classes,
        List.copyOf(resolution.imports(name)),
        links(name),
        exports,
        summaries,
        transitions.summaries(name),
        sources);
  }

  /**
   * What the package imports by name, and then the packages that it uses; each last name counts
   * once.
   */
  private List<PackageDescription.Link> links(String packageName) {
    Set<String> names = new HashSet<>();
    return Stream.concat(
            resolution.namedImports(packageName).stream(),
            resolution.imports(packageName).stream().filter(name -> !name.startsWith("plaid.")))
        .map(
            target ->
                new PackageDescription.Link(target.substring(target.lastIndexOf('.') + 1), target))
        .filter(link -> !link.name().isEmpty() && names.add(link.name()))
        .toList();
  }

  private List<String> detail(Declaration declaration) {
    if (declaration instanceof Declaration.Method method) {
      return method.signature().parameters().stream()
          .map(parameter -> parameter.name().text())
          .toList();
    }
    return declaration instanceof Declaration.State state
        ? transitions.describe(states.of(states.symbol(state)))
        : List.of();
  }

  private StateSummary summary(StateSymbol state) {
    ObjectValue own = states.of(state).value();
    Dimension dimension = state.isTagged() ? own.soleDimension() : null;
    String parent = "";
    if (dimension != null) {
      List<Dimension.Level> chain = dimension.chain();
      own = chain.get(chain.size() - 1).body();
      parent = chain.size() > 1 ? chain.get(chain.size() - 2).tag().id() : "";
    }
    // A stateval's members are those that it adds to the states that it names.
    List<String> members =
        own.members().stream()
            .filter(
                located ->
                    located.member().kind() != Member.Kind.INTERFACE
                        && (state.isTagged() || located.holder() == null))
            .map(located -> located.member().name())
            .distinct()
            .toList();
    return new StateSummary(state.id(), state.name(), parent, members, transitionsOf(state, own));
  }

  /** Where the methods that come and go with a state may lead. */
  private List<Transition> transitionsOf(StateSymbol state, ObjectValue own) {
    Set<Transition> found = new LinkedHashSet<>();
    for (Located located : own.members()) {
      Member method = located.member();
      if (located.holder() == null) {
        for (Transitions.Move move : transitions.of(states.of(state).value(), method)) {
          move.state()
              .leaves()
              .forEach(leaf -> found.add(new Transition(method.name(), leaf.id())));
        }
      }
    }
    return List.copyOf(found);
  }
}
