package plaid.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import plaid.runtime.PlaidObject;
import plaid.runtime.internal.model.Member;

/** An object, as Java and the REPL see it. */
class InstanceTest {
  private final PlaidObject object =
      (PlaidObject)
          TestFile.newObject(
              new TestFile()
                  .state(
                      "Echo",
                      null,
                      Entry.method("echo").code(TestFile.routine(value -> "got " + value)),
                      Entry.method(Member.methodName("-", 0)).code(TestFile.method(0L)),
                      Entry.method("+").code(TestFile.routine(value -> value))));

  @Test
  void aLoneNullIsOneArgument() {
    assertThat(object.invoke("echo", (Object[]) null)).isEqualTo("got unit");
  }

  @Test
  void operatorsAreNotOfferedAsNames() {
    assertThat(Inspection.members(object)).containsExactly("echo(");
  }
}
