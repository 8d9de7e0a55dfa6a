package plaid.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plaid.runtime.internal.TestFile.newObject;
import static plaid.runtime.internal.TestFile.read;
import static plaid.runtime.internal.TestFile.update;
import static plaid.runtime.internal.TestFile.write;

import org.junit.jupiter.api.Test;
import plaid.runtime.MissingMemberException;

/** Two states of one object declare the same abstract var. */
class AbstractVarTest {
  private final TestFile file = new TestFile();
  private final Object lamp = file.state("Lamp", null);
  private final Object lit = file.state("Lit", lamp, Entry.var("count"));
  private final Object counted = file.state("Counted", null, Entry.var("count"));

  @Test
  void aDeclarationThatArrivesLaterDoesNotHideTheValue() {
    Object object = newObject(lamp);
    update(object, counted);
    write(object, "count", 1L);

    update(object, lit);

    assertThat(read(object, "count")).isEqualTo(1L);
    assertThat(object.toString()).contains("count = 1");
  }

  @Test
  void anAssignmentGoesToTheStateThatHasTheValue() {
    Object object = newObject(lamp);
    update(object, counted);
    write(object, "count", 1L);
    update(object, lit);

    write(object, "count", 2L);
    update(object, lamp);

    assertThat(read(object, "count")).isEqualTo(2L);
  }

  @Test
  void theValueLeavesWithItsState() {
    Object object = newObject(lit);
    write(object, "count", 1L);
    update(object, counted);

    update(object, lamp);

    assertThatThrownBy(() -> read(object, "count"))
        .isInstanceOf(MissingMemberException.class)
        .hasMessageContaining("abstract");
  }
}
