package plaid.integration;

import java.util.List;
import java.util.Random;

/** Writes annotated programs that may or may not follow the protocols of {@link #STATES}. */
final class RandomTypedPrograms {
  static final String STATES =
      """
      state Gate { method void touch()[shared Gate this] { } }
      state Shut case of Gate { method void open()[unique Shut >> unique Open this] { this <- Open } }
      state Open case of Gate = Slow with {
          method void pass()[shared Open this] { }
          method void shut()[unique Open >> unique Shut this] { this <- Shut }
          method void publish()[shared Open this] { latest = this }
      }
      state Pace;
      state Slow case of Pace { method void hurry()[unique Slow >> unique Fast this] { this <- Fast } }
      state Fast case of Pace { method void calm()[unique Fast >> unique Slow this] { this <- Slow } }
      state Box { var unique Open gate = new Open; method void use()[shared Box this] { gate.pass() } }
      var shared Open latest = new Open;
      method void fail(Boolean really) { if (really) { throw("failed") } }
      """;

  private static final List<String> TYPES =
      List.of("Gate", "Shut", "Open", "Open", "Open with Slow", "Open with Slow");

  /** In these, x is the object under test and # a nested statement. */
  private static final List<String> STATEMENTS =
      List.of(
          "x.open()",
          "x.shut()",
          "x.pass()",
          "x.touch()",
          "x.hurry()",
          "x.publish(); #; latest.pass()",
          "x.shut(); #; x.open()",
          "x.hurry(); #; x.calm()",
          "x <- Shut",
          "x <- Open",
          "if (c) { # }",
          "if (c) { # } else { # }",
          "var i = 0; while { i < 2 } { #; i++ }",
          "match (x) { case Open { #; x.pass() } default { # } }",
          "match (x) { case Shut s { s.open() } case Open o { #; o.pass() } }",
          "try { #; fail(c); # } catch { default { # } }",
          "val f = fn () => { # }; #; f()",
          "val f = fn () => { # }; f(); f()",
          "val y = x; #; y.pass()",
          "val shared Open y = x; #; y.pass()",
          "val y = new freeze x; #; y.shut()",
          "val b = new Box; b.gate = x; #; b.use()",
          "val b = new Box; b.gate.shut(); if (c) { b.gate.open() }; b.use()",
          "val b = new Box; b.gate.shut(); #; b.gate.open(); b.use()");

  private final Random random;

  RandomTypedPrograms(Random random) {
    this.random = random;
  }

  static String nameOf(String program) {
    return program.substring("method void ".length(), program.indexOf('('));
  }

  /** One line: a function of a Boolean, and a helper with a random signature that it may call. */
  String program(int index) {
    String type = pick(TYPES);
    String parameter =
        switch (random.nextInt(6)) {
          case 0 -> "shared " + type;
          case 1 -> "local shared " + type;
          case 2 -> "unique " + type + " >> none Gate";
          case 3 -> "unique " + type + " >> unique " + pick(TYPES);
          case 4 -> "unique " + type + " >> unique Gate";
          default -> "unique " + type;
        };
    boolean helped = random.nextInt(3) == 0;
    String main =
        "method void p%d(Boolean c) { var x = new %s; %s; %s; }"
            .formatted(
                index,
                type.equals("Shut") ? "Shut" : "Open",
                helped ? "h" + index + "(x, c)" : statement(2),
                statement(random.nextInt(2)));
    return helped
        ? main
            + " method void h%d(%s x, Boolean c) { %s; }".formatted(index, parameter, statement(1))
        : main;
  }

  private String statement(int depth) {
    String template =
        depth > 0
            ? pick(STATEMENTS)
            : pick(List.of("", "", "", "", "x.touch()", "x.shut()", "x.pass()"));
    StringBuilder text = new StringBuilder("{ ");
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      text.append(c == '#' ? statement(depth - 1) : String.valueOf(c));
    }
    return text.append(" }").toString();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
