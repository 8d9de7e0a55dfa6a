package plaid.runtime.internal.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Native;
import plaid.runtime.internal.value.NativeFunction;
import plaid.runtime.internal.value.Numbers;
import plaid.runtime.internal.value.Unit;

class SortedTableTest {
  private SortedTable table = orderedBy(Numbers::less);

  private static Function function(BinaryOperator<Object> body) {
    return new NativeFunction("fn (a, b)", 2) {
      @Override
      public Object call2(Object self, Object a, Object b) {
        return body.apply(a, b);
      }
    };
  }

  private static SortedTable orderedBy(BinaryOperator<Object> less) {
    return (SortedTable) SortedTable.MAKE.call1(Unit.VALUE, function(less));
  }

  private Object call(String name, Object... arguments) {
    return table.method(name).apply(table, arguments);
  }

  @Test
  void keysThatDoNotPrecedeEachOtherAreOne() {
    assertThat(call("put", 1L, "a")).isEqualTo(true);
    assertThat(call("put", 1.0, "b")).isEqualTo(false);
    assertThat(call("size")).isEqualTo(1L);
    assertThat(call("get", 1L, "absent")).isEqualTo("b");
    assertThat(call("remove", 1L)).isEqualTo(true);
    assertThat(call("remove", 1L)).isEqualTo(false);
    assertThat(call("get", 1L, "absent")).isEqualTo("absent");
  }

  @Test
  void aWalkFollowsChanges() {
    List.of(4L, 2L, 3L, 1L).forEach(key -> call("put", key, key));
    List<Object> seen = new ArrayList<>();
    Native cursor = (Native) call("cursor");
    while ((Boolean) cursor.method("hasNext").call0(cursor)) {
      Object key = cursor.method("next").call0(cursor);
      seen.add(cursor.method("value").call0(cursor));
      call("remove", key);
      if (key.equals(2L)) {
        call("remove", 3L);
        call("put", 9L, 9L);
      }
    }
    assertThat(seen).containsExactly(1L, 2L, 4L, 9L);
  }

  @Test
  void anOrderMustYieldBooleans() {
    table = orderedBy((a, b) -> -1L);
    call("put", "a", "a");
    assertThatThrownBy(() -> call("put", "b", "b"))
        .isInstanceOf(ArgumentException.class)
        .hasMessageContaining("yielded the Integer -1");
  }
}
