package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import plaid.compiler.build.Sources;

/**
 * Programs that pass a limit of the JVM or of javac unless they are cut up. Each is built as Maven
 * would build it: by a plain javac, with debug tables, on a thread with the default stack.
 */
class LargeProgramTest extends Workspace {
  private static final int LARGEST_COMPILED_METHOD = 8000;
  private static final Pattern OFFSET = Pattern.compile("(?m)^ +(\\d+): [a-z]");

  /** Copies of a text, with # as 0, 1, 2 and so on, and @ as one more. */
  private static String times(int count, String text, String separator) {
    return IntStream.range(0, count)
        .mapToObj(i -> text.replace("#", "" + i).replace("@", "" + (i + 1)))
        .collect(Collectors.joining(separator));
  }

  private static String times(int count, String text) {
    return times(count, text, " ");
  }

  private static String tool(String name, List<String> arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    ToolProvider tool = ToolProvider.findFirst(name).orElseThrow();
    int status =
        CompletableFuture.supplyAsync(
                () -> tool.run(out, out, arguments.toArray(String[]::new)),
                task -> new Thread(task).start())
            .join();
    assertThat(status).as(text::toString).isZero();
    return text.toString();
  }

  private Outcome run(String program) throws IOException {
    Path out = root.resolve("out");
    compile("--emit-java", out, write("src/big/package.plaid", "package big; " + program));
    List<String> arguments =
        new ArrayList<>(List.of("-g", "-proc:none", "-Xlint:all,-path", "-Werror", "-cp"));
    arguments.add(System.getProperty("java.class.path"));
    Sources.find(List.of(out)).java().forEach(file -> arguments.add(file.toString()));
    tool("javac", arguments);
    return commands.plaid("--plaidpath", out, "big");
  }

  private void assertThatHotSpotCompilesEveryMethod() throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-c", "-p"));
    try (Stream<Path> files = Files.list(root.resolve("out/big"))) {
      files.map(Path::toString).filter(name -> name.endsWith(".class")).forEach(arguments::add);
    }
    assertThat(OFFSET.matcher(tool("javap", arguments)).results())
        .isNotEmpty()
        .allMatch(found -> Integer.parseInt(found.group(1)) < LARGEST_COMPILED_METHOD);
  }

  @Test
  void manyStatementsLocalsAndCaptures() throws IOException {
    String program =
        "method main() { val v0 = 0; %s val f = fn () => { v7 += 1; fn () => %s }; %s }"
            .formatted(
                times(20_000, "var v@ = v#;"),
                times(600, "v@0", " + ") + " + v7",
                "val g = f(); v6000 = 40; f(); printLine(g()); printLine(v20000)");
    assertThat(run(program)).isEqualTo(printed("42", "0"));
  }

  @Test
  void longExpressionsKeepTheirOrder() throws IOException {
    String program =
        """
        var calls = 0;
        method next() { calls++; calls }
        method wide(%s) { if (p0 > 0) { wide(p0 - 1, %s) } else { p999 } }
        method main() {
            var x = 1;
            printLine(%s);
            val all = (x, { x = 2 }, %s);
            printLine((all.get(0), all.get(2), all.get(999)));
            printLine(wide(all));
            printLine(java.util.List.of(%s).size())
        }
        """
            .formatted(
                times(1000, "p#", ", "),
                times(999, "p@", ", "),
                times(2000, "x", " + "),
                times(998, "next()", ", "),
                times(1000, "# as java.lang.Long", ", "));
    assertThat(run(program)).isEqualTo(printed("2000", "(1, 1, 998)", "998", "1000"));
  }

  @Test
  void deepNesting() throws IOException {
    String program =
        "method main() { var s = 0; %s printLine(s); %s printLine(s); %s printLine(s) }"
            .formatted(
                times(200, "val a# = 1; if (s >= 0) {") + times(200, "s += a#;") + times(200, "};"),
                times(200, "var b# = 0; while { b# < 1 } { b#++;") + "s++" + times(200, "};"),
                times(200, "try { s++ } finally {") + times(200, "};"));
    assertThat(run(program)).isEqualTo(printed("200", "201", "401"));
    assertThatHotSpotCompilesEveryMethod();
  }

  @Test
  void longChoicesShowOneFrame() throws IOException {
    String program =
        """
        state Hit; %s
        method pick(x) { match (x) { %s case Hit { 1 } } }
        method name(n) { %s { pick(n) } }
        method main() { printLine(pick(new Hit)); printLine(name(999));
            name(-1) }
        """
            .formatted(
                times(3000, "state Miss#;"),
                times(3000, "case Miss# { # }"),
                times(1000, "if (n == #) { @ } else"));
    Outcome outcome = run(program);
    assertThat(outcome.out()).isEqualTo("1\n1000\n");
    assertThat(outcome.err().lines().filter(line -> line.startsWith("  at ")))
        .containsExactly(
            "  at pick (package.plaid:2)",
            "  at name (package.plaid:3)",
            "  at main (package.plaid:5)");
  }

  @Test
  void controlAndVariablesCrossParts() throws IOException {
    String program =
        """
        state Counter {
            var a = 0;
            method down(n) { PAD if (n == 0) { "method" } else { PAD down(n - 1) } }
            method busy() { %s a }
            method shuffle(list) { var k = 0; %s }
        }
        method down(n, sum) { n += 0; PAD if (n == 0) { sum } else { PAD down(n - 1, sum + n) } }
        method main() {
            printLine(down(1000000, 0));
            printLine((new Counter).down(1000000));
            printLine((new Counter).busy());
            val factorial = fn (n) => { PAD if (n == 0) { 1 } else { PAD n * factorial(n - 1) } };
            printLine(factorial(5));
            val kept = java.util.ArrayList.new();
            var i = 0;
            printLine(while { PAD i < 2 } { var own = i; PAD kept.add(fn () => own); PAD own += 10; i++ });
            printLine((kept.get(0)(), kept.get(1)()));
            try { PAD while { true } { i++; if (i == 7) { throw("stop") } }; PAD }
            catch { case Integer n { PAD } case String s { PAD printLine(s + i) } }
            finally { PAD i++ }
            PAD try { try { throw(i) } catch { case String s { PAD } } } catch { case Integer n { printLine(n) } }
        }
        """
            .formatted(
                times(200, "a = a - a * a + a / 7;"),
                times(200, "list.set(k, list.get(k + 1) + a);"))
            .replace("PAD", "if (false) {" + times(150, "printLine(#);") + "};");
    assertThat(run(program))
        .isEqualTo(printed("500000500000", "method", "0", "120", "2", "(10, 11)", "stop7", "8"));
    assertThatHotSpotCompilesEveryMethod();
  }

  @Test
  void largeStatesAndStrings() throws IOException {
    String program =
        """
        state Wide { %s %s val sum = %s; }
        state S0 { val depth0 = 0; } %s
        method main() {
            val wide = new Wide;
            printLine(wide.m499() + wide.sum);
            printLine((new { %s }).g999);
            printLine((new S200).depth200);
            printLine("%s".length())
        }
        """
            .formatted(
                times(4500, "var f# = #;"),
                times(500, "method m#() { f# }"),
                times(100, "f#", " + "),
                times(200, "state S@ case of S# { val depth@ = depth# + 1; }"),
                times(1000, "val g# = wide;").replace("g999 = wide", "g999 = wide.f7"),
                "\u20ac".repeat(100_000));
    assertThat(run(program)).isEqualTo(printed("5449", "7", "200", "100000"));
  }

  @Test
  void aFileOfManyFunctionsBecomesSeveralClasses() throws IOException {
    String program = times(450, "method f@(x) { f#(x) + 1 }") + " method f0(x) { x }";
    assertThat(run(program + " method main() { printLine(f450(0)) }")).isEqualTo(printed("450"));
  }

  @Test
  void aStateIsMadeOfOnlySoManyStatesAndMembers() throws IOException {
    String chain = "state S0; " + times(499, "state S@ case of S#;");
    String members = "stateval M = {" + times(10_000, "val f#;") + "}; stateval Both = M with M;";
    compile("--emit-java", root.resolve("out"), write("most.plaid", chain + members));
    String more = "\nstate Long case of S499;\nstateval Wide = Both with { val g; };";
    assertFails(
        commands.plaidc(write("more.plaid", chain + members + more)),
        1,
        "more.plaid:2:7: error: Long is made of more than 500 states",
        "more.plaid:3:10: error: Wide is made of more than 20,000 members");
  }

  @Test
  void aFloodOfUnknownNamesIsReportedWithoutSearchingForEach() throws IOException {
    Outcome outcome =
        commands.plaidc(write("flood.plaid", "method main() {" + "prnt;\n".repeat(5_000) + "}"));

    assertThat(outcome.err().lines().filter(line -> line.contains("unknown name"))).hasSize(5_000);
    assertThat(outcome.err().lines().filter(line -> line.contains("did you mean"))).hasSize(200);
  }

  @Test
  void oneDeclarationHoldsOnlySoManyRoutines() throws IOException {
    // The state's right-hand side is a routine too.
    Path most = write("most.plaid", "state S {" + times(14_999, "method m#() {}") + "}");
    compile("--emit-java", root.resolve("out"), most);
    Path more = write("more.plaid", "state S {" + times(15_000, "method m#() {}") + "}");
    assertFails(
        commands.plaidc("--emit-java", root.resolve("out"), more),
        1,
        "more.plaid:1:7: error: S holds more than 15,000 methods");
  }
}
