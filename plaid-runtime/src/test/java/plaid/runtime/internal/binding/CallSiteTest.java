package plaid.runtime.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plaid.runtime.internal.binding.Fakes.big;
import static plaid.runtime.internal.binding.Fakes.block;
import static plaid.runtime.internal.binding.Fakes.call;
import static plaid.runtime.internal.binding.Fakes.fn;
import static plaid.runtime.internal.binding.Fakes.site;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Unit;

/** One site, called until it has left reflection for method handles. */
class CallSiteTest {
  private static final Class<?> PICK = Fixtures.Pick.class;
  private static final int HOT = Invocation.COLD_CALLS + 2;

  private static void always(Object expected, Object receiver, String name, Object... arguments) {
    Code general = JavaMembers.generalMethod(receiver, name, List.of());
    always(expected, general, receiver, Fakes.plaid(arguments));
  }

  private static void always(Object expected, Code site, Object receiver, Object[] arguments) {
    Set<Object> results = new LinkedHashSet<>();
    for (int i = 0; i < HOT; i++) {
      results.add(site.apply(receiver, arguments));
    }
    assertThat(results).containsExactly(expected);
  }

  @Test
  void everyKindOfResultIsTheSameHotAsCold() {
    always(5L, "plaid", "length");
    always("l", "plaid", "charAt", 1);
    always(true, "plaid", "startsWith", "l", 1);
    always(-1L, Byte.class, "parseByte", "-1");
    always(0.5, Float.class, "parseFloat", "0.5");
    always(7L, List.of(7), "get", 0);
    always(Unit.VALUE, new HashMap<>(), "get", "absent");
    always(Unit.VALUE, new ArrayList<>(), "ensureCapacity", 1);
    always(List.of(), ArrayList.class, "new", 4);
  }

  @Test
  void everyKindOfArgumentIsTheSameHotAsCold() {
    always("12.0c", "12.0c", "toString");
    always("123.0dtruefnull", PICK, "seven", 1, 2, 3, "d", true, "f", Unit.VALUE);
    always("[1, 2]", PICK, "bytes", 1, 2);
    always("String[]", PICK, "many");
    always("Object[1, a, 2.0, 3]", PICK, "many", 1, "a", 2.0, 3);
    always("String[a]", PICK, "many", (Object) new String[] {"a"});
    always(1L, Optional.empty(), "orElseGet", block(a -> 1L));
    always(big(), 10L, "pow", 20);
    always(-1L, Fixtures.hiddenComparator(), "compare", 1, 2);
    always("final 1", new Fixtures.Visible(), "inheritedFinal", 1);
    always("static 1", Fixtures.Visible.class, "inheritedStatic", 1);
    always(List.class, Class.class, "forName", "java.util.List");
    always("Object Short", site(PICK, "number", Short.class), PICK, new Object[] {1L});
  }

  @Test
  void moreArgumentsThanAHandleTakes() {
    List<Long> zeros = Collections.nCopies(300, 0L);
    always("Object" + zeros, PICK, "many", zeros.toArray());
  }

  @Test
  void aSiteNoticesWhenKindsChange() {
    Code number = site(PICK, "number");
    always("int", number, PICK, new Object[] {1L});
    always("long", number, PICK, new Object[] {1L << 40});
    always("Object String", number, PICK, new Object[] {"a"});
    always("int", number, PICK, new Object[] {2L});

    Code letter = site(PICK, "letter");
    always("char", letter, PICK, new Object[] {"a"});
    assertThatThrownBy(() -> letter.call1(PICK, "ab")).hasMessageContaining("cannot be called");
    assertThatThrownBy(() -> letter.call1(PICK, Unit.VALUE)).hasMessageContaining("with unit");

    Code shape = site(PICK, "shape");
    assertThat(shape.call1(PICK, fn(1, a -> 1L))).isEqualTo("UnaryOperator");
    assertThat(shape.call1(PICK, fn(2, a -> 1L))).isEqualTo("Comparator");
    assertThat(shape.call1(PICK, block(a -> 1L))).isEqualTo("Runnable");

    FakeObject object = new FakeObject(Runnable.class);
    assertThat(shape.call1(PICK, object)).isEqualTo("Runnable");
    object.interfaces = List.of(Consumer.class);
    assertThat(shape.call1(PICK, object)).isEqualTo("Consumer");
  }

  @Test
  void aHotSiteStillChecksRanges() {
    Code bytes = site(PICK, "bytes");
    always("[127]", bytes, PICK, new Object[] {127L});
    assertThatThrownBy(() -> bytes.call1(PICK, 128L)).hasMessageContaining("128 is out of range");
  }

  @Test
  void aSiteWithOneOverloadConvertsWhateverComes() {
    List<Object> list = new ArrayList<>();
    Code add = site(list, "add");
    always(true, add, list, new Object[] {"a"});
    list.clear();
    for (Object value : List.of(1L, 1L << 40, Unit.VALUE, new FakeObject(Runnable.class))) {
      add.call1(list, value);
    }
    assertThat(list.subList(0, 3)).containsExactly(1, 1L << 40, null);
    assertThat(list.get(3)).isInstanceOf(Runnable.class);
  }

  @Test
  void threadsShareASiteWithMoreKindsThanItRemembers() {
    List<Object> values =
        List.of(1L, 1L << 40, big(), 1.0, true, "a", "ab", List.of(), Set.of(), Map.of(), PICK);
    List<Object> expected = values.stream().map(value -> call(PICK, "number", value)).toList();
    Code number = site(PICK, "number");
    assertThat(
            new Random(1)
                .ints(20_000, 0, values.size())
                .parallel()
                .filter(i -> !number.call1(PICK, values.get(i)).equals(expected.get(i))))
        .isEmpty();
  }

  @Test
  void exceptionsTravelOnAsThemselves() {
    IOException checked = new IOException();
    Function thrower =
        block(
            a -> {
              throw checked;
            });
    Code fail = site(PICK, "fail");
    Code orElseGet = site(Optional.empty(), "orElseGet");
    for (int i = 0; i < HOT; i++) {
      assertThatThrownBy(() -> fail.call1(PICK, checked)).isSameAs(checked);
      assertThatThrownBy(() -> orElseGet.call1(Optional.empty(), thrower)).isSameAs(checked);
    }
  }
}
