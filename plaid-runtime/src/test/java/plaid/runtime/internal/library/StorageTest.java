package plaid.runtime.internal.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Unit;

class StorageTest {
  private static Storage make(Object size) {
    return (Storage) Storage.MAKE.call1(Unit.VALUE, size);
  }

  private static Object call(Storage storage, String name, Object... arguments) {
    return storage.method(name).apply(storage, arguments);
  }

  @Test
  void startsFullOfUnits() {
    Storage storage = make(2L);
    call(storage, "set", 1L, "b");
    assertThat(storage.toArray()).containsExactly(Unit.VALUE, "b");
    assertThat(storage).hasToString("[unit, b]");
  }

  @Test
  void growsAndHidesItsSpareRoom() {
    Storage storage = make(0L);
    for (long i = 0; i < 100; i++) {
      call(storage, "add", i);
    }
    assertThat(call(storage, "size")).isEqualTo(100L);
    assertThat(call(storage, "get", 99L)).isEqualTo(99L);
    assertThat(storage.toArray()).hasSize(100);
    assertThatThrownBy(() -> call(storage, "get", 100L))
        .hasMessage("index 100 is out of range for size 100\nuse an index from 0 to 99");
  }

  @Test
  void namesABadIndex() {
    Storage storage = Storage.of(new Object[] {"a"});
    for (Object index : List.<Object>of(-1L, 1L << 32, BigInteger.TEN.pow(30), 0.0, "zero")) {
      assertThatThrownBy(() -> call(storage, "set", index, "b"))
          .isInstanceOf(ArgumentException.class)
          .hasMessageContaining(index.toString());
    }
  }

  @Test
  void namesABadSize() {
    for (Object size : List.<Object>of(-1L, 1L << 32, 2.5)) {
      assertThatThrownBy(() -> make(size))
          .isInstanceOf(ArgumentException.class)
          .hasMessageContaining(size + " cannot be a size");
    }
  }
}
