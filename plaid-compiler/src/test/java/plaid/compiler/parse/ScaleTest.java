package plaid.compiler.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.LL1Analyzer;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.junit.jupiter.api.Test;
import plaid.compiler.parse.antlr.PlaidParser;
import plaid.compiler.source.Diagnostic;

class ScaleTest {
  private static final long STACK_BYTES = 16L << 20;

  private static Parsed parse(String statements) throws InterruptedException, ExecutionException {
    FutureTask<Parsed> task = new FutureTask<>(() -> Parsed.body(statements));
    new Thread(null, task, "parser", STACK_BYTES).start();
    return task.get();
  }

  private static void assertLimit(int most, String message, IntFunction<String> program)
      throws InterruptedException, ExecutionException {
    parse(program.apply(most)).clean();
    for (int size : new int[] {most + 1, 100_000}) {
      Parsed refused = parse(program.apply(size));
      assertThat(refused.errors()).extracting(Diagnostic::message).containsExactly(message);
      assertThat(refused.errors().get(0).span()).isNotNull();
      assertThat(refused.unit().damaged()).isTrue();
    }
  }

  /** What keeps parsing linear: no decision needs ANTLR's adaptive prediction. */
  @Test
  void theGrammarIsLl1() {
    LL1Analyzer analyzer = new LL1Analyzer(PlaidParser._ATN);
    for (DecisionState decision : PlaidParser._ATN.decisionToState) {
      IntervalSet seen = new IntervalSet();
      for (IntervalSet alternative : analyzer.getDecisionLookahead(decision)) {
        assertThat(seen.and(alternative).toList())
            .as(PlaidParser.ruleNames[decision.ruleIndex])
            .isEmpty();
        seen.addAll(alternative);
      }
    }
  }

  @Test
  void longProgramsParse() throws Exception {
    assertThat(parse("f(x);\n".repeat(20_000)).clean().block().statements()).hasSize(20_000);
    parse("a" + "<a".repeat(2_000)).clean();
    parse("if (a) { } else ".repeat(2_000) + "{ }").clean();
    parse("match (x) {" + "case A { }".repeat(2_000) + "}").clean();
    parse("\"" + "é\\n".repeat(100_000) + "\"").clean();
  }

  @Test
  void nestingHasALimit() throws Exception {
    String message = "the code is nested more than 1,000 levels deep";
    // The method's own braces are the first level of brackets.
    assertLimit(999, message, n -> "(".repeat(n) + "1" + ")".repeat(n));
    assertLimit(999, message, n -> "new A { val x = ".repeat(n) + "1" + "}".repeat(n));
    assertLimit(1_000, message, n -> "- ".repeat(n) + "1");
    assertLimit(1_000, message, n -> "fn () => ".repeat(n) + "1");
  }

  @Test
  void typesHaveALimit() throws Exception {
    String message = "the type is nested more than 100 levels deep";
    assertLimit(99, message, n -> "val " + "L<".repeat(n) + "T" + ">".repeat(n) + " x = 1");
    assertLimit(99, message, n -> "val " + "() -> ".repeat(n) + "T x = 1");
  }

  @Test
  void parametersAndNamesHaveLimits() throws Exception {
    assertLimit(
        1_000,
        "there are more than 1,000 parameters",
        n -> "fn (" + "a, ".repeat(n - 1) + "a) => 1");
    assertLimit(1_000, "the name is more than 1,000 characters long", "a"::repeat);
  }

  @Test
  void chainsHaveALimit() throws Exception {
    String message = "the expression chains more than 20,000 operators and calls";
    assertLimit(20_000, message, n -> "1" + " + 1".repeat(n));
  }
}
