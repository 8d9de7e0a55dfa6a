package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class TestCommandTest extends Workspace {
  @Test
  void eachFailureIsNamedWithItsFileAndLine() throws IOException {
    write(
        "t/SumTest.plaid",
        """
        import plaid.test.*;
        method helper() { fail("only a test runs") }
        method testPasses() { assertEquals(2, 1 + 1) }
        method testFails() {
          assertEquals(3, 1 + 1) }
        method testThrows() { throw("oops") }
        method testSpawns() { spawn { throw("lost") } }
        method testData(x) { }
        """);
    write("t/other.plaid", "method testNot() { throw(1) }");

    Outcome outcome = commands.plaid("--test", path("t"));

    assertFails(outcome, 1, "SumTest.plaid:8:8: warning: testData is not run");
    assertThat(outcome.out())
        .containsSubsequence(
            "SumTest.plaid:5: testFails failed: expected 3, but got 2\n  at testFails",
            "SumTest.plaid:6: testThrows failed: uncaught oops",
            "SumTest.plaid:7: testSpawns failed",
            "4 tests: 1 passed, 3 failed\n");
  }

  @Test
  void testsInAMavenTreeSeeItsMainSources() throws IOException {
    write("p/src/main/plaid/shop/twice.plaid", "package shop; method twice(n) { 2 * n }");
    write(
        "p/src/test/plaid/shop/TwiceTest.plaid",
        "package shop; method testIt() { plaid.test.assertEquals(4, twice(2)) }");

    assertThat(commands.plaid("--test", path("p")))
        .isEqualTo(printed("1 test: 1 passed, 0 failed"));
  }

  @Test
  void findingNoTestIsAFailure() throws IOException {
    write("t/EmptyTest.plaid", "method check() { }");
    write("u/main.plaid", HELLO);

    assertFails(commands.plaid("--test", path("t")), 1, "found no tests");
    assertFails(commands.plaid("--test", path("u")), 1, "found no tests");
  }
}
