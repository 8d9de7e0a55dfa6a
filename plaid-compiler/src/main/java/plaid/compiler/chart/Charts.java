package plaid.compiler.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.protocol.Transitions;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.resolve.StateSymbol;
import plaid.compiler.source.Diagnostic;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.Spelling;

/** The charts that can be drawn of some resolved files. */
public final class Charts {
  private final List<StateSymbol> states;
  private final Boxes boxes;
  private final Transitions transitions;

  public Charts(List<SourceUnit> files, Resolution resolution, Transitions transitions) {
    states =
        resolution.declaredStates().stream().filter(state -> files.contains(state.unit())).toList();
    boxes = new Boxes(resolution);
    this.transitions = transitions;
  }

  /** One chart of all the states, unless there are none. */
  public Optional<Chart> ofAll(Consumer<Diagnostic> report) {
    Place page = boxes.ofAll(states);
    if (page.children.isEmpty()) {
      report.accept(
          Diagnostic.error(null, "there are no states to draw")
              .withHint("name the files or directories that declare them"));
      return Optional.empty();
    }
    return Optional.of(
        chart(packages().map(Charts::title).collect(Collectors.joining(", ")), page));
  }

  /** A chart of each package that has states, with the package's name as its title. */
  public List<Chart> ofEachPackage() {
    List<Chart> charts = new ArrayList<>();
    for (String name : packages().toList()) {
      Place page =
          boxes.ofAll(
              states.stream().filter(state -> state.unit().packageName().equals(name)).toList());
      if (!page.children.isEmpty()) {
        charts.add(chart(title(name), page));
      }
    }
    return charts;
  }

  /** The chart of the state with this simple or qualified name, if there is exactly one. */
  public Optional<Chart> ofRoot(String name, Consumer<Diagnostic> report) {
    List<StateSymbol> found =
        states.stream().filter(state -> qualified(state).equals(name)).toList();
    if (found.isEmpty()) {
      found = states.stream().filter(state -> state.name().equals(name)).toList();
    }
    if (found.size() == 1) {
      return Optional.of(chart(qualified(found.get(0)), boxes.ofRoot(found.get(0))));
    }
    report.accept(found.isEmpty() ? unknown(name) : ambiguous(name, found));
    return Optional.empty();
  }

  private Diagnostic unknown(String name) {
    List<String> names =
        states.stream().map(name.contains(".") ? Charts::qualified : StateSymbol::name).toList();
    return Diagnostic.error(null, "there is no state " + name + " to draw")
        .withHint(
            Spelling.suggestion(name, names).orElse("choose a state that these sources declare"));
  }

  private static Diagnostic ambiguous(String name, List<StateSymbol> found) {
    List<String> names = found.stream().map(Charts::qualified).distinct().sorted().toList();
    return Diagnostic.error(null, "more than one state is named " + name)
        .withHint(
            names.size() > 1
                ? "choose " + String.join(" or ", names)
                : "draw the whole package, or rename one of them");
  }

  private Stream<String> packages() {
    return states.stream().map(state -> state.unit().packageName()).distinct().sorted();
  }

  private static String title(String packageName) {
    return packageName.isEmpty() ? "default" : packageName;
  }

  private static String qualified(StateSymbol state) {
    String packageName = state.unit().packageName();
    return packageName.isEmpty() ? state.name() : packageName + "." + state.name();
  }

  private Chart chart(String title, Place page) {
    List<Arrows.Arrow> arrows = Arrows.on(page, transitions);
    Map<Place, String> ids = new HashMap<>();
    page.inwards().forEach(place -> ids.put(place, "s" + ids.size()));
    List<Chart.Edge> edges =
        arrows.stream()
            .map(
                arrow ->
                    new Chart.Edge(
                        Objects.requireNonNull(ids.get(arrow.from())),
                        Objects.requireNonNull(ids.get(arrow.to())),
                        arrow.labels(),
                        arrow.to().kind == Chart.Kind.COMPUTED))
            .toList();
    return new Chart(title, node(page, ids).children(), edges);
  }

  private static Chart.Node node(Place place, Map<Place, String> ids) {
    List<String> members =
        place.body().parts().stream()
            .filter(Member.class::isInstance)
            .map(Member.class::cast)
            .filter(member -> member.isField() || member.kind() == Member.Kind.METHOD)
            .sorted(Comparator.comparing(member -> !member.isField()))
            .map(Arrows::label)
            .toList();
    return new Chart.Node(
        Objects.requireNonNull(ids.get(place)),
        place.kind,
        place.name,
        members,
        place.children.stream().map(child -> node(child, ids)).toList());
  }
}
