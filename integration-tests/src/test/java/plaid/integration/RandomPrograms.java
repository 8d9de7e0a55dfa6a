package plaid.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes valid programs that try the optimiser's guesses: numbers at the edges of {@code int} and
 * {@code long}, variables that change kind, arrays and objects that change state in a loop,
 * closures, and errors part of the way through an expression.
 *
 * <p>Each ends, and soon: a function calls only those of lower tiers, a loop's counter only grows,
 * and a product is reduced unless one side is a literal.
 */
final class RandomPrograms {
  private static final String PRELUDE =
      """
      import plaid.collections.*;
      var total = 0;
      var scale = 0.5;
      var log = 0;
      state Odd {
        method +(other) { log++; 7 }
        method -(other) { log++; 2.5 }
        method *(other) { log++; this }
        method <(other) { log++; log % 2 == 0 }
        method toString() { "odd" }
      }
      state Sealed { override method get(index) { log++; index } }
      state Cell { var n = 1; var x = 1.5; method flip(); }
      """;

  static final List<String> SMALL =
      List.of("0", "1", "2", "3", "5", "7", "(-1)", "(-4)", "63", "1000");
  static final List<String> EDGES =
      List.of(
          "2147483647",
          "(-2147483648)",
          "4294967296",
          "9007199254740993",
          "4611686018427387904",
          "9223372036854775807",
          "(-9223372036854775807)",
          "(-9223372036854775808)",
          "18446744073709551616");
  static final List<String> REALS =
      List.of(
          "0.5",
          "2.0",
          "(-1.25)",
          "0.1",
          "3.0",
          "1e308",
          "(-0.0)",
          "9007199254740992.0",
          "(0.0 / 0.0)");

  private final Random random;
  private final List<String> locals = new ArrayList<>();
  private final List<String> counters = new ArrayList<>();
  private int names;
  private int tier;

  /** Whether the routine being written computes mostly with Float64s. */
  private boolean real;

  RandomPrograms(Random random) {
    this.random = random;
  }

  String next() {
    StringBuilder program = new StringBuilder(PRELUDE);
    tier = 0;
    program.append(routine("leaf0")).append(routine("leaf1"));
    tier = 1;
    program.append(cell("Up", "Down")).append(cell("Down", "Up"));
    tier = 2;
    program.append(routine("top0")).append(routine("top1")).append(routine("top2"));
    program.append(new RandomKernels(random).next());
    program.append("method main() {\nkernels();\n");
    for (int call = 0; call < 12; call++) {
      real = chance(30);
      String work = "printLine(top%d(%s, %s))".formatted(call % 3, literal(), literal());
      program.append(guarded(work)).append(";\n");
    }
    return program.append("printLine((total, scale, log))\n}\n").toString();
  }

  private String cell(String name, String other) {
    return "state %s case of Cell {\nvar own = %s;\nmethod flip() { this <- %s }\n%s}\n"
        .formatted(name, literal(), other, routine("step"));
  }

  private String routine(String name) {
    real = chance(35);
    locals.clear();
    locals.addAll(List.of("p", "q"));
    String start =
        "var a = makeArray(6, fn (k) => %s);\n"
                .formatted(pick(List.of(literal(), "k", "k * p", "q + k")))
            + (tier == 2 ? "val o = new Up;\n" : "");
    String body = statements(2 + random.nextInt(4), 2);
    String result = tier == 2 ? "(%s, a, o)".formatted(String.join(", ", locals)) : number(2);
    return "method %s(p, q) {\n%s%s%s\n}\n".formatted(name, start, body, result);
  }

  private String statements(int count, int depth) {
    return IntStream.range(0, count)
        .mapToObj(i -> statement(depth) + ";\n")
        .collect(Collectors.joining());
  }

  /** Statements whose declarations end with them. */
  private String block(int depth) {
    int visible = locals.size();
    String body = statements(1 + random.nextInt(3), depth);
    locals.subList(visible, locals.size()).clear();
    return body;
  }

  private String statement(int depth) {
    return switch (random.nextInt(depth == 0 ? 7 : 15)) {
      case 0 -> declaration();
      case 1, 2 -> place() + " = " + number(3);
      case 3 -> place() + pick(List.of(" += ", " -= ")) + number(2);
      case 4 -> place() + pick(List.of("++", "--", " *= 3", " /= 2", " %= 1000"));
      case 5 -> "a.set(%s, %s)".formatted(index(), number(2));
      case 6 -> disturbance();
      case 7, 8 ->
          "if (%s) {\n%s} else {\n%s}".formatted(condition(2), block(depth - 1), block(depth - 1));
      case 9, 10, 11 -> whileLoop(depth - 1);
      case 12 -> counting(k -> "for (0 until 3, fn (%s) => {\n%s})".formatted(k, block(depth - 1)));
      case 13 ->
          "try {\n%s} catch { default { log++ } } finally {\n%s}"
              .formatted(block(depth - 1), block(0));
      default -> closure(depth - 1);
    };
  }

  private String declaration() {
    String text = "var v%d = %s".formatted(names, number(2));
    locals.add("v" + names++);
    return text;
  }

  /** Something that makes stale what the optimiser may have looked up. */
  private String disturbance() {
    List<String> choices =
        new ArrayList<>(
            List.of("a = makeArray(6, fn (k) => " + literal() + ")", "a = a.toList()", "log++"));
    if (tier > 0) {
      choices.addAll(List.of(object() + ".flip()", object() + ".flip()"));
    }
    if (!counters.isEmpty()) {
      choices.add(pick(counters) + " += 1");
    }
    return chance(5) ? "try { a <- Sealed } catch { default { } }" : pick(choices);
  }

  private String whileLoop(int depth) {
    return counting(
        k -> {
          String bound = pick(List.of(" < 6", " < a.size()", " <= 4", " < end" + k));
          String body = block(depth) + (chance(20) ? "end" + k + "--;\n" : "");
          return "{ var %s = %d; var end%s = 5;\nwhile { %s%s } {\n%s%s%s } }"
              .formatted(k, random.nextInt(2), k, k, bound, body, k, chance(80) ? "++" : " += 2");
        });
  }

  private String counting(UnaryOperator<String> loop) {
    counters.add("k" + names++);
    String text = loop.apply(counters.get(counters.size() - 1));
    counters.remove(counters.size() - 1);
    return text;
  }

  private String closure(int depth) {
    String name = "f" + names++;
    return "{ val %s = fn (d) => {\n%sd + %s };\n%s = %s(%s) + %s(%s) }"
        .formatted(name, block(depth), number(1), place(), name, number(1), name, literal());
  }

  private String place() {
    return switch (random.nextInt(tier > 0 ? 8 : 6)) {
      case 0 -> real ? "scale" : "total";
      case 6, 7 -> object() + (chance(20) ? ".own" : real ? ".x" : ".n");
      default -> pick(locals);
    };
  }

  private String object() {
    return tier == 1 ? "this" : "o";
  }

  private String index() {
    return counters.isEmpty() || chance(15)
        ? String.valueOf(random.nextInt(6))
        : pick(counters) + (chance(8) ? pick(List.of(" + 1", " - 1")) : "");
  }

  private String number(int depth) {
    Supplier<String> part = () -> number(depth - 1);
    return switch (random.nextInt(depth == 0 ? 5 : 17)) {
      case 0 -> literal();
      case 1, 2 -> place();
      case 3 -> counters.isEmpty() ? place() : pick(counters);
      case 4 -> "a.get(" + index() + ")";
      case 5, 6, 7 -> "(" + part.get() + pick(List.of(" + ", " - ")) + part.get() + ")";
      case 8 -> "(" + part.get() + " * " + literal() + ")";
      case 9 -> "(" + part.get() + " * " + part.get() + " % 18446744073709551629)";
      case 10 ->
          "(" + part.get() + pick(List.of(" / ", " % ")) + (chance(15) ? part.get() : "3") + ")";
      case 11 -> real ? library(part) : bits(part);
      case 12 -> "(-" + part.get() + ")";
      case 13 ->
          "(if (%s) { %s } else { %s })".formatted(condition(depth - 1), part.get(), part.get());
      case 14 -> call(part);
      case 15 -> chance(50) ? "(" + place() + " = " + part.get() + ")" : library(part);
      default -> choice(part);
    };
  }

  private String bits(Supplier<String> part) {
    return chance(50)
        ? "(" + part.get() + pick(List.of(" & ", " | ", " ^ ")) + part.get() + ")"
        : "("
            + part.get()
            + pick(List.of(" << ", " >> ", " >>> "))
            + pick(List.of("0", "1", "31", "63", "64"))
            + ")";
  }

  private String library(Supplier<String> part) {
    return switch (random.nextInt(real ? 5 : 3)) {
      case 0 -> "(" + part.get() + ").abs()";
      case 1 -> "(" + part.get() + ").asInteger()";
      case 2 -> "plaid.lang.math.max(" + part.get() + ", " + part.get() + ")";
      case 3 -> "(" + part.get() + ").asFloat64()";
      default -> "java.lang.Math.sqrt(" + part.get() + ")";
    };
  }

  private String call(Supplier<String> part) {
    if (tier == 0) {
      return part.get();
    }
    String callee = tier == 2 && chance(50) ? "o.step" : "leaf" + random.nextInt(2);
    return callee + "(" + part.get() + ", " + part.get() + ")";
  }

  private String choice(Supplier<String> part) {
    return tier > 0 && chance(50)
        ? "(match (%s) { case Up { %s } case Down { %s } })"
            .formatted(object(), part.get(), part.get())
        : "(match (%s) { case Integer { %s } case Float64 { %s } default { 0 } })"
            .formatted(part.get(), part.get(), part.get());
  }

  private String condition(int depth) {
    return depth > 0 && chance(30)
        ? "("
            + condition(depth - 1)
            + pick(List.of(" && ", " || ", " && !"))
            + condition(depth - 1)
            + ")"
        : "("
            + number(depth)
            + pick(List.of(" < ", " <= ", " > ", " >= ", " == ", " != "))
            + number(depth)
            + ")";
  }

  private String literal() {
    if (random.nextInt(150) == 0) {
      return "(new Odd)";
    }
    return pick(chance(real ? 70 : 1) ? REALS : chance(20) ? EDGES : SMALL);
  }

  private static String guarded(String work) {
    return "try { " + work + " } catch { default error { printLine(\"threw \" + error) } }";
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
