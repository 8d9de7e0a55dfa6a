package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ReplTest extends Workspace {
  @Test
  void valuesAreShownWithTheirStates() {
    assertThat(
            commands.repl(
                """
        1 + 2
        it * 2; "a\\n"; unit
        state Lamp { val watts = 40; }
        new Lamp
        new Lamp with { method toString() { "a lamp" } }
        """))
        .isEqualTo(printed("3", "6", "\"a\\n\"", "Lamp { watts = 40 }", "a lamp : Lamp"));
  }

  @Test
  void aCaseSeesThePrivateFieldsOfAStateFromAnEarlierInput() {
    Outcome outcome =
        commands.repl(
            """
            state A { private var n = 7; }
            state B case of A { method next() { n++ } }
            (new B).next()
            state Other = A with { method peek() { n } }
            """);

    assertThat(outcome.out()).isEqualTo("8\n");
    assertThat(outcome.err()).containsOnlyOnce("error").contains("input:4:", "n is private to A");
  }

  @Test
  void aCallWaitsForACaseThatNoInputHasUsedYet() {
    assertThat(
            commands.repl(
                """
                synchronized state M { method go(s) { this <- s } }
                state A case of M;
                state B case of M { method two() { 2 } }
                val m = new A
                val caller = java.util.concurrent.CompletableFuture.new()
                val r = spawn { caller.complete(java.lang.Thread.currentThread()); m.two() }
                val t = caller.get()
                while { t.isAlive() && !t.getName().contains("waiting") } { java.lang.Thread.sleep(1) }
                m.go(B); r.join()
                """))
        .isEqualTo(printed("2"));
  }

  @Test
  void anInputGoesOnWhileItIsIncomplete() {
    assertThat(
            commands.repl(
                """
        val n = 1 +
          /* a }
          comment */ 2
        if (n > 5) { "large" }
        else { "small" }
        method f(x) {
          x + "}"
        } f(n)
        """))
        .isEqualTo(printed("\"small\"", "\"3}\""));
  }

  @Test
  void definitionsComeInAnyOrderAndCanBeReplaced() {
    assertThat(
            commands.repl(
                """
        method even(n) { n == 0 || odd(n - 1) }
        method odd(n) { n != 0 && even(n - 1) }
        even(4)
        method odd(n) { "replaced" }
        even(4)
        val n = 1
        method next() { n + 1 }
        val n = n + 10
        next()
        """))
        .isEqualTo(printed("true", "\"replaced\"", "12"));
  }

  @Test
  void aNameThatIsOnlyAFieldOfAStateLeavesTheStateAlone() {
    assertThat(
            commands.repl(
                """
        state Shut case of Door { method open() { this <- Open } }
        state Door { val name = "front"; method title() { name } }
        state Open case of Door;
        val door = new Shut
        val name = "other"
        door.open()
        match (door) { case Open { door.title() } }
        """))
        .isEqualTo(printed("\"front\""));
  }

  @Test
  void anErrorHasItsPlaceAndLosesNothing() {
    Outcome outcome =
        commands.repl(
            """
        var n = 1
        method half(x) {
          x / 0 }
        val n = half(n)
        method half(x) { x + }
        n = )
        n++
        half(2)
        method late() { missing() }
        late()
        """);

    assertFails(
        outcome,
        1,
        "at half (input:3)\n  at top level (input:4)",
        "input:5:",
        "input:6:5: error: ",
        "at top level (input:8)",
        "late waits for missing",
        "input:9:17: error: unknown name missing");
    assertThat(outcome.out()).isEqualTo("2\n");
    assertThat(outcome.err()).doesNotContain("$");
  }

  @Test
  void anImportInitialisesItsPackageOrFails() throws IOException {
    write("src/loud/package.plaid", "package loud; val greeting = printLine(\"hello\");");
    write("src/bad/package.plaid", "package bad; val x = throw(\"no start\");");

    Outcome outcome = commands.repl("import loud\nimport bad.*\n1", "--plaidpath", path("src"));

    assertThat(outcome.out()).isEqualTo("hello\n1\n");
    assertFails(outcome, 1, "no start");
  }

  @Test
  void itLoadsFilesImportsPackagesAndLeavesInputToTheProgram() throws IOException {
    write("src/tally/package.plaid", "package tally; var count = 0; method tick() { count++ }");
    write(
        "a b.plaid",
        "package script;\nimport tally.*;\nmethod twice() { tick(); tick() }\nmethod boom() { throw(1) }");

    Outcome outcome =
        commands.repl(
            ":load "
                + path("a b.plaid")
                + "\ntwice()\ntally.tick()\nplaid.io.readLine().getValue()\nsome data\nboom()\n:quit\n0",
            "--plaidpath",
            path("src"));

    assertThat(outcome.out()).isEqualTo("2\n3\n\"some data\"\n");
    assertFails(outcome, 1, "at boom (a b.plaid:4)");
  }
}
