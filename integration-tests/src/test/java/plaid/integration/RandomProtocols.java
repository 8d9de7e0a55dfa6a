package plaid.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;

/**
 * Random programs that use and misuse objects, as the functions of one file. Each use has a line to
 * itself, and prints that line's number if it succeeds. Each program is run with many coin tosses.
 */
final class RandomProtocols {
  private static final String PRELUDE =
      """
      val coins = java.util.Random.new(1);
      val reached = java.util.TreeSet.new();
      var kept = unit;
      method coin() { coins.nextBoolean() }
      method risk() { if (coin()) { throw("bad luck") } }
      state Base {
        state Next = B;
        method next() { this <- Next }
        method leak() { kept = this }
        method self() { this }
        method either() { this <- ifElse (coin()) { A } { C } }
        method halfway() { this <- B; risk(); this <- C }
        method become(s) { this <- s }
        method light() { this <- On }
      }
      state A case of Base { method a() { this <- B } method ab() { 1 } method isA() { true } }
      state B case of Base { method b() { this <- C } method ab() { b() } method isA() { false } }
      state C case of Base { method c() { this <- A } method isA() { false } }
      state Lamp;
      state On case of Lamp { method off() { this <- Off } }
      state Off case of Lamp;
      method make() { if (coin()) { new A } else { new B { Next = A; } } }
      method turn(o) { match (o) { case A { o.a() } case B b { b.b() } default { o.c() } } }
      method both(o, p) { o.next(); p.b() }
      method attempt(f) { var i = 0; while { i < 40 } { i++; try { f() } catch { default {} } } }
      """;

  private final Random random;
  private final List<String> lines = new ArrayList<>(PRELUDE.lines().toList());
  private final TreeMap<Integer, Integer> programsByLine = new TreeMap<>();

  RandomProtocols(Random random, int count) {
    this.random = random;
    StringBuilder main = new StringBuilder("method main() {");
    for (int i = 0; i < count; i++) {
      programsByLine.put(lines.size() + 1, i);
      lines.add("method p%d() { var x = %s; var y = %s;".formatted(i, creation(), creation()));
      statements(4, 2);
      lines.add("}");
      main.append(" attempt(p").append(i).append(");");
    }
    lines.add(main + " reached.forEach(fn (line) => printLine(line)) }");
  }

  String source() {
    return String.join("\n", lines);
  }

  int programAt(int line) {
    return programsByLine.floorEntry(line).getValue();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String creation() {
    return pick("new A", "new B", "new C { Next = A; }", "new A @ On", "make()");
  }

  private void statements(int count, int depth) {
    for (int i = 0; i < count; i++) {
      String object = pick("x", "x", "y");
      int kind = random.nextInt(depth == 0 ? 7 : 10);
      if (kind < 3) {
        use(object + "." + pick("a", "b", "c", "ab", "ab", "off") + "()");
      } else if (kind < 5) {
        use(
            pick("@.next()", "@.either()", "@.halfway()", "@.light()", "turn(@)", "both(@, y)")
                .replace("@", object));
      } else if (kind < 7) {
        use(sleight().replace("$", object));
      } else {
        compound(object, depth - 1);
      }
    }
  }

  private String sleight() {
    return pick(
        "x = y",
        "y = $.self()",
        "$ = " + creation(),
        "$ = if (coin()) { x } else { y }",
        "$.leak(); turn(kept)",
        "$.become(A)",
        "(fn () => turn($))()",
        "risk()");
  }

  private void use(String code) {
    lines.add(code + "; reached.add(" + (lines.size() + 1) + ");");
  }

  private void compound(String object, int depth) {
    String form =
        pick(
            "if (coin()) {|};",
            "if (coin()) {|} else {|};",
            "if (@.isA()) {|} else {|};",
            "while { coin() } {|};",
            "match (@) { case A {|} case On {|} default {|} };",
            "try {|} catch { default {|} };",
            "try {|} catch { default {} };",
            "try {|} finally {|};");
    String[] pieces = form.replace("@", object).split("\\|", -1);
    lines.add(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      statements(1 + random.nextInt(2), depth);
      lines.add(pieces[i]);
    }
  }
}
