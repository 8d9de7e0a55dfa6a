package plaid.runtime.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plaid.runtime.internal.binding.Fakes.block;
import static plaid.runtime.internal.binding.Fakes.call;
import static plaid.runtime.internal.binding.Fakes.fn;
import static plaid.runtime.internal.binding.Fakes.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntBinaryOperator;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import plaid.runtime.ArgumentException;
import plaid.runtime.CompositionException;
import plaid.runtime.MissingMemberException;
import plaid.runtime.PlaidObject;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Unit;

class ProxyTest {
  @Test
  void aFunctionLeavesDefaultMethodsAndObjectsAlone() {
    Function byLength = fn(2, a -> (long) a[0].toString().length() - a[1].toString().length());
    Object comparator = JavaValues.toJava(byLength, Comparator.class);
    List<String> words = new ArrayList<>(List.of("a", "ccc", "bb"));
    call(words, "sort", call(comparator, "reversed"));
    assertThat(words).containsExactly("ccc", "bb", "a");
    assertThat(comparator).hasToString("fn").isEqualTo(comparator).isNotEqualTo(words);
    assertThat(JavaValues.view(block(a -> "you"), Fixtures.Greeter.class).greet("!", "?"))
        .isEqualTo("hello you!?");
  }

  @Test
  void argumentsAndResultsAreConverted() {
    IntBinaryOperator add =
        JavaValues.view(fn(2, a -> (Long) a[0] + (Long) a[1]), IntBinaryOperator.class);
    assertThat(add.applyAsInt(1, 2)).isEqualTo(3);
    assertThatThrownBy(() -> add.applyAsInt(Integer.MAX_VALUE, 1))
        .isInstanceOf(ArgumentException.class)
        .hasMessageContainingAll("IntBinaryOperator.applyAsInt", "2147483648 is out of range");
    assertThat(JavaValues.view(fn(1, a -> a[0]), Supplier.class).get()).isNull();
    assertThatThrownBy(JavaValues.view(block(a -> Unit.VALUE), IntSupplier.class)::getAsInt)
        .hasMessageContaining("unit cannot be used as a Java int");
  }

  @Test
  void aValueKeepsItsProxyAndComesBackAsItself() {
    for (Object value : List.of(block(a -> 1L), new FakeObject(), new FakeObject(Runnable.class))) {
      Object proxy = JavaValues.toJava(value, Runnable.class);
      Object other = JavaValues.toJava(value, Supplier.class);
      assertThat(JavaValues.toJava(value, Runnable.class)).isSameAs(proxy);
      assertThat(JavaValues.toPlaid(proxy)).isSameAs(value);
      assertThat(proxy).isEqualTo(other).hasSameHashCodeAs(value).hasToString(value.toString());
    }
  }

  @Test
  void proxiesKeepTheirIdentityWhileOthersComeAndGo() {
    List<Object> held = new ArrayList<>();
    for (int i = 0; i < 3_000; i++) {
      FakeObject object = new FakeObject();
      Object proxy = JavaValues.toJava(object, Runnable.class);
      if (i % 3 == 0) {
        held.add(proxy);
      }
      if (i % 1_000 == 0) {
        System.gc();
      }
    }
    for (Object proxy : held) {
      assertThat(JavaValues.toJava(JavaValues.toPlaid(proxy), Runnable.class)).isSameAs(proxy);
    }
  }

  @Test
  void anObjectAnswersFromItsPresentState() {
    FakeObject light = new FakeObject(Supplier.class).with("get", 0, a -> "lit");
    Supplier<?> held = (Supplier<?>) JavaValues.toJava(light);
    assertThat(held.get()).isEqualTo("lit");
    light.with("get", 0, a -> "unlit");
    assertThat(held.get()).isEqualTo("unlit");
    light.methods.clear();
    assertThatThrownBy(held::get).isInstanceOf(MissingMemberException.class);
  }

  @Test
  void anObjectsProxyIsAPlaidObject() {
    FakeObject object = new FakeObject(Runnable.class).with("twice", 1, a -> 2 * (Long) a[0]);
    PlaidObject proxy = (PlaidObject) JavaValues.toJava(object);
    assertThat(proxy.invoke("twice", 2)).isEqualTo(4);
    assertThat(proxy.get("x")).isEqualTo("field x");
    assertThat(proxy.as(Runnable.class)).isSameAs(proxy);
    assertThat(JavaValues.toJava(object, PlaidObject.class)).isSameAs(proxy);
    assertThatThrownBy(() -> proxy.invoke("absent")).isInstanceOf(MissingMemberException.class);
  }

  @Test
  void anInterfaceMayClashWithPlaidObjectButNotWithAnother() {
    FakeObject counter = new FakeObject().with("get", 1, a -> 3L);
    assertThat(counter.as(Fixtures.Counter.class).get("key")).isEqualTo(3);
    FakeObject both = new FakeObject(Fixtures.Named.class, Fixtures.Numbered.class);
    assertThatThrownBy(() -> JavaValues.toJava(both)).isInstanceOf(CompositionException.class);
  }

  @Test
  void aMethodReplacesOnlyTheDefaultOfItsArity() {
    List<Object> lines = new ArrayList<>();
    FakeObject log = new FakeObject(Fixtures.Log.class).with("write", 1, a -> lines.add(a[0]));
    log.as(Fixtures.Log.class).write("a", 2);
    log.with("write", 2, a -> lines.add(a[1])).as(Fixtures.Log.class).write("a", 2);
    assertThat(lines).containsExactly("a", "a", 2L);
  }

  @Test
  void plaidCallsTheDefaultMethodsOfItsOwnObject() {
    FakeObject order =
        new FakeObject(Comparator.class).with("compare", 2, a -> (Long) a[0] - (Long) a[1]);
    Code reversed = JavaMembers.defaultMethod(order, "reversed");
    for (int i = 0; i <= Invocation.COLD_CALLS; i++) {
      assertThat(JavaMembers.functional(reversed.call0(order))).isNotNull();
    }
    assertThat(call(reversed.call0(order), "compare", 1, 3)).isEqualTo(2L);
    assertThat(JavaMembers.defaultMethod(order, "compare")).isNull();
    assertThat(JavaMembers.defaultMethod(order, "naturalOrder")).isNull();
  }

  @Test
  void asInstanceOfGivesTheObjectItselfAnInterface() {
    FakeObject object = new FakeObject();
    Code task = site(Fixtures.Pick.class, "task");
    assertThat(JavaValues.toJava(object)).isSameAs(object);
    for (Class<?> type : List.of(Runnable.class, Callable.class, Runnable.class)) {
      assertThat(JavaValues.asInstanceOf(object, type)).isSameAs(object);
      assertThat(JavaValues.toJava(object)).isInstanceOf(type);
      assertThat(JavaValues.isInstance(object, type)).isTrue();
      assertThat(task.call1(Fixtures.Pick.class, object)).isEqualTo(type.getSimpleName());
    }
  }

  @Test
  void asInstanceOfMakesAJavaObjectOfAFunction() {
    Object supplier = JavaValues.asInstanceOf(block(a -> 1L), Supplier.class);
    assertThat(JavaValues.toJava(supplier)).isInstanceOf(Supplier.class);
    assertThat(call(supplier, "get")).isEqualTo(1L);
    assertThat(JavaMembers.functional(supplier).call0(supplier)).isEqualTo(1L);
    assertThat(JavaValues.asInstanceOf(supplier, Runnable.class)).isInstanceOf(Runnable.class);
  }

  @Test
  void whatCannotBeAnInstance() {
    assertThat(JavaValues.asInstanceOf("a", CharSequence.class)).isEqualTo("a");
    assertThatThrownBy(() -> JavaValues.asInstanceOf("a", Runnable.class))
        .isInstanceOf(ArgumentException.class);
    assertThatThrownBy(() -> JavaValues.asInstanceOf(new FakeObject(), "Runnable"))
        .hasMessageContaining("needs a Java interface");
    assertThatThrownBy(() -> JavaValues.asInstanceOf(new FakeObject(), Thread.class))
        .hasMessageContaining("only for an interface");
    assertThatThrownBy(() -> JavaValues.view(new FakeObject(), Fixtures.Closed.class))
        .hasMessageContaining("sealed");
    assertThatThrownBy(() -> JavaValues.view(block(a -> 1L), List.class))
        .hasMessageContaining("one method only");
  }
}
