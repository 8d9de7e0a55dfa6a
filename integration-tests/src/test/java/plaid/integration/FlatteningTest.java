package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plaid.runtime.MissingMemberException;
import plaid.runtime.PlaidObject;

/**
 * A random composition of stateful traits behaves like its twin, flattened into one plain state.
 */
class FlatteningTest {
  private static final int TWINS = 40;
  private static final List<String> FIELDS = List.of("x", "y");
  private static final String BODY =
      "(k) { %1$s = (%1$s * %3$d + %2$s + k) %% 1009; %2$s += %1$s; %2$s }";

  /** Two private fields, and one method that mixes them. */
  private record Trait(String name, boolean tagged, int x, int y, int factor) {
    String source() {
      return "%s %s { private var x = %d; private var y = %d; method step%s }\n"
          .formatted(tagged ? "state" : "stateval", name, x, y, BODY.formatted("x", "y", factor));
    }
  }

  /** Writes both twins, and returns the names of their methods. */
  private static List<String> writeTwins(int id, Random random, StringBuilder out) {
    List<Trait> statevals = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    List<String> methods = new ArrayList<>();
    Map<String, Integer> flatFields = new LinkedHashMap<>();
    StringBuilder flatMethods = new StringBuilder();
    for (int use = 0, uses = 2 + random.nextInt(3); use < uses; use++) {
      Trait trait;
      if (!statevals.isEmpty() && random.nextBoolean()) {
        trait = statevals.get(random.nextInt(statevals.size()));
      } else {
        trait =
            new Trait(
                "T" + id + "_" + use,
                random.nextBoolean(),
                random.nextInt(50),
                random.nextInt(50),
                2 + random.nextInt(9));
        out.append(trait.source());
        statevals.addAll(trait.tagged() ? List.of() : List.of(trait));
      }
      StringBuilder operations = new StringBuilder("alias step as m" + use + "; remove step; ");
      List<String> flatNames = new ArrayList<>();
      for (String field : FIELDS) {
        String name = random.nextBoolean() ? "shared" + random.nextInt(2) : field + use;
        operations.append(
            name.startsWith("shared") ? "access " + field + " as " + name + "; " : "");
        flatFields.putIfAbsent(name, field.equals("x") ? trait.x() : trait.y());
        flatNames.add(name);
      }
      parts.add(trait.name() + " { " + operations + "}");
      methods.add("m" + use);
      flatMethods.append(
          "method m"
              + use
              + BODY.formatted(flatNames.get(0), flatNames.get(1), trait.factor())
              + " ");
    }
    StringBuilder own = new StringBuilder("method copy() { new freeze this } ");
    for (String shared :
        flatFields.keySet().stream().filter(name -> name.startsWith("shared")).toList()) {
      own.append("method add%1$s(k) { %1$s += k } ".formatted(shared));
      methods.add("add" + shared);
    }
    String fields =
        flatFields.entrySet().stream()
            .map(field -> "var " + field.getKey() + " = " + field.getValue() + "; ")
            .collect(Collectors.joining());
    out.append(
        "state Composed%d = %s with { %s}\n".formatted(id, String.join(" with ", parts), own));
    out.append("state Flat%d { %s%s%s}\n".formatted(id, fields, flatMethods, own));
    out.append(
        "method twins%1$d(flat) { new if (flat) { Flat%1$d } else { Composed%1$d } }\n"
            .formatted(id));
    return methods;
  }

  @Test
  void aCompositionEqualsItsFlattenedTwin(@TempDir Path directory) throws Exception {
    Random random = new Random(5);
    StringBuilder source = new StringBuilder();
    List<List<String>> methods = new ArrayList<>();
    for (int id = 0; id < TWINS; id++) {
      methods.add(writeTwins(id, random, source));
    }
    PlaidObject module = Compiled.module(directory, source.toString());

    for (int id = 0; id < TWINS; id++) {
      PlaidObject composed = (PlaidObject) module.invoke("twins" + id, false);
      PlaidObject flat = (PlaidObject) module.invoke("twins" + id, true);
      for (int step = 0; step < 60; step++) {
        if (random.nextInt(10) == 0) {
          composed = (PlaidObject) composed.invoke("copy");
          flat = (PlaidObject) flat.invoke("copy");
        }
        String method = methods.get(id).get(random.nextInt(methods.get(id).size()));
        assertThat(composed.invoke(method, step))
            .as("Composed%d.%s", id, method)
            .isEqualTo(flat.invoke(method, step));
      }
      PlaidObject last = composed;
      for (String name : List.of("x", "shared0", "shared1")) {
        assertThatThrownBy(() -> last.get(name)).isInstanceOf(MissingMemberException.class);
      }
    }
  }
}
