package plaid.compiler.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.DiagnosticRenderer;

class RecoveryTest {
  private static final Pattern TOKEN = Pattern.compile("(\\w+|\\S)\\s*");

  private static final String PROGRAM =
      """
      package shop.orders;
      import java.util.*;
      @note immutable state Box<type T case of { val n; }> case of Cell<T> { remove a; } = A with {
        private var unique List<?T> items, spare;
        override method Boolean <=(shared<g> A >> none A o)[unique B this] { items!size <= 0x1F }
        val callonce (A, B)[C c] -> void f = fn (x) : dyn => x as A.B;
      }
      stateval Twin = Box { rename + as plus; P.f = 'c'; }
      method main() {
        take unique Job j = (immutable A) new freeze o { x=-1.5; } @ B with C; /* note */
        if (j.n++) { this <- n = "a\\\\n" } else if (!b) { this <<- S } else { (1, 2) max f<T>(3) }
        state Local case of this.s
        try { while { n < 3 } { n += 1 } } catch { case (e).E x { } default { } } finally { }
        match (j) { case Box<T> b { { val y; } with b } }
      }
      """;

  @TestFactory
  Stream<DynamicTest> whatSurvivesAnError() {
    return errorsAndTree(
        """
        val a = 1 +; val b = 2; ==> 1: val a = ERROR; val b = 2
        val a = 1 +¶val b = 2; ==> 1: val a = ERROR; val b = 2
        val a = 1¶val b = 2; ==> 1: val a = 1; val b = 2
        val a = 1 2 val b = 2; ==> 1: val a = ERROR DAMAGED
        val = 1; val b; ==> 1: val b DAMAGED
        import ; val b; ==> 1: val b DAMAGED
        method f(a b c) { 1 + } method g(); ==> 2: val f = ERROR; method g()
        method f(a) : T { 1 + }¶method g(); ==> 2: method f(a) {ERROR}; method g()
        state A extends B { val x = ; }¶state C ==> 2: state A = [ DAMAGED]; state C
        state A { f(); val x; } ==> 1: state A = [val x DAMAGED]
        method f() { val a = *; a; 1 2; b } ==> 2: method f() {val a = ERROR; a; ERROR; b}
        method f() { var a; a } ==> 1: method f() {var a = ERROR; a}
        method f() { if (1 2) { 3 4 } } ==> 2: method f() {ERROR({ERROR})}
        method f() { g(09, "\\q", b) } ==> 2: method f() {g(ERROR, ERROR, b)}
        val a = match (x) { case 1 { } case B { b } }; ==> 1: val a = (match x case ERROR {ERROR} case B {b})
        method f() {¶  a();¶method g() { 1 + } ==> 2: method f() {a()}; method g() {ERROR} DAMAGED
        """);
  }

  @Test
  void aFloodOfErrorsIsCutShort() {
    List<Diagnostic> errors = Parsed.body("1 2;".repeat(5000)).errors();

    assertThat(errors).hasSize(201);
    assertThat(errors.get(200).message()).isEqualTo("too many syntax errors to show the rest");
  }

  @Test
  void aMutatedProgramGivesATreeWhoseGapsAreAllReported() {
    Parsed.file(PROGRAM).clean();
    List<String> tokens = TOKEN.matcher(PROGRAM).results().map(MatchResult::group).toList();
    Random random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      List<String> mutant = new ArrayList<>(tokens);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int place = random.nextInt(mutant.size());
        String other = tokens.get(random.nextInt(tokens.size()));
        switch (random.nextInt(3)) {
          case 0 -> mutant.remove(place);
          case 1 -> mutant.add(place, other);
          default -> mutant.set(place, other);
        }
      }
      String text = String.join("", mutant);
      Parsed parsed = Parsed.file(text);
      if (parsed.errors().isEmpty()) {
        assertThat(parsed.tree()).as(text).doesNotContain("ERROR", "DAMAGED");
      }
      for (Diagnostic error : parsed.errors()) {
        assertThat(DiagnosticRenderer.render(error)).as(text).contains("^\n");
      }
    }
  }

  private static Stream<DynamicTest> errorsAndTree(String table) {
    return Examples.of(
        table,
        source -> {
          Parsed parsed = Parsed.file(source);
          return parsed.errors().size() + ": " + parsed.tree();
        });
  }
}
