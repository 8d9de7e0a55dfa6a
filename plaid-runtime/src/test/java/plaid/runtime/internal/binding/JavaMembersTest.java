package plaid.runtime.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plaid.runtime.internal.binding.Fakes.big;
import static plaid.runtime.internal.binding.Fakes.call;
import static plaid.runtime.internal.binding.Fakes.fn;
import static plaid.runtime.internal.binding.Fakes.read;

import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import plaid.runtime.ArgumentException;
import plaid.runtime.AssignmentException;
import plaid.runtime.LinkException;
import plaid.runtime.MissingMemberException;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Unit;

class JavaMembersTest {
  private final Fixtures.Visible visible = new Fixtures.Visible();

  @Test
  void aClassHasConstructorsStaticsAndThenTheMethodsOfClass() {
    assertThat(call(StringBuilder.class, "new", "a")).hasToString("a");
    assertThat(call(Integer.class, "toString", 255, 16)).isEqualTo("ff");
    assertThat(call(Integer.class, "toString")).isEqualTo("class java.lang.Integer");
    assertThat(call(List.class, "getSimpleName")).isEqualTo("List");
    assertThat(JavaMembers.method(String.class, "length", List.of())).isNull();
    assertThat(JavaMembers.method("a", "new", List.of())).isNull();
  }

  @Test
  void newSaysWhyItIsNotAvailable() {
    Map.of(
            List.class, "is an interface",
            Number.class, "is an abstract class",
            Math.class, "has no public constructor",
            Thread.State.class, "is an enum",
            int.class, "is a primitive type",
            int[].class, "is an array type",
            Fixtures.Hidden.class, "is not a public class")
        .forEach(
            (type, reason) ->
                assertThatThrownBy(() -> call(type, "new"))
                    .isInstanceOf(MissingMemberException.class)
                    .hasMessageContaining(type.getTypeName() + " " + reason + "\n"));
  }

  @Test
  void anIntegerHasTheMethodsOfLongAndOfBigInteger() {
    assertThat(call(5L, "doubleValue")).isEqualTo(5.0);
    assertThat(call(255L, "toString", 16)).isEqualTo("ff");
    assertThat(call(5L, "equals", 5)).isEqualTo(true);
    assertThat(call(5L, "compareTo", big())).isEqualTo(-1L);
    assertThat(call(big(), "mod", 7)).isEqualTo(2L);
    assertThat(call(call(BigInteger.class, "new", "12"), "gcd", 18)).isEqualTo(6L);
  }

  @Test
  void staticsAreReachedThroughObjectsButNotThroughValues() {
    assertThat(call(visible, "inheritedStatic", 1)).isEqualTo("static 1");
    assertThat(JavaMembers.method("a", "valueOf", List.of())).isNull();
  }

  @Test
  void aHiddenClassIsReachedThroughItsPublicSupertypes() {
    assertThat(call(List.of(1, 2), "size")).isEqualTo(2L);
    assertThat(call(Map.entry(1, 2), "getValue")).isEqualTo(2L);
    assertThat(call(call(call(List.of(1), "stream"), "map", fn(1, a -> "x")), "toList"))
        .isEqualTo(List.of("x"));
    assertThat(call(java.nio.charset.StandardCharsets.UTF_8, "newDecoder")).isNotNull();
    assertThat(call(ConcurrentHashMap.newKeySet(), "isEmpty")).isEqualTo(true);
    assertThat(JavaMembers.method(Fixtures.hiddenComparator(), "secret", List.of())).isNull();
  }

  @Test
  void bridges() {
    assertThat(call(call(StringBuilder.class, "new", "a"), "append", 1)).hasToString("a1");
    assertThat(call(call(StringBuilder.class, "new", "a"), "length")).isEqualTo(1L);
    assertThat(call(visible, "take", "a")).isEqualTo("String");
    assertThat(call(visible, "take", 1)).isEqualTo("Object");
    assertThatThrownBy(() -> call(visible, "put", 1)).isInstanceOf(ArgumentException.class);
    assertThatThrownBy(() -> call("a", "compareTo", 1)).isInstanceOf(ArgumentException.class);
  }

  @Test
  void signaturePolymorphicMethods() throws ReflectiveOperationException {
    MethodHandles.Lookup lookup = MethodHandles.publicLookup();
    MethodHandle abs = lookup.unreflect(Math.class.getMethod("abs", long.class));
    MethodHandle bytes = lookup.unreflect(Fixtures.Pick.class.getMethod("bytes", byte[].class));
    VarHandle element = MethodHandles.arrayElementVarHandle(long[].class);
    long[] array = {1};
    assertThat(call(abs, "invokeExact", -2)).isEqualTo(2L);
    assertThat(call(bytes, "invoke", 1, 2)).isEqualTo("[1, 2]");
    assertThat(call(element, "compareAndSet", array, 0, 1, 5)).isEqualTo(true);
    assertThat(array).containsExactly(5);
    assertThatThrownBy(() -> call(abs, "invoke")).isInstanceOf(ArgumentException.class);
  }

  @Test
  void readsFieldsNestedClassesAndConstants() {
    assertThat(read(visible, "fixed")).isEqualTo(3L);
    assertThat(read(Integer.class, "MAX_VALUE")).isEqualTo(2147483647L);
    assertThat(read(Fixtures.Visible.class, "CONSTANT")).isEqualTo("constant");
    assertThat(read(read(Thread.class, "State"), "NEW")).isEqualTo(Thread.State.NEW);
    assertThat(read(HashMap.class, "Entry")).isEqualTo(Map.Entry.class);
    assertThat(read(String.class, "class")).isEqualTo(String.class);
    assertThat(JavaMembers.reader(Fixtures.Visible.class, "fixed")).isNull();
    assertThat(JavaMembers.reader(visible, "absent")).isNull();
  }

  @Test
  void systemStreamsAreNotConstants() {
    Reader reader = JavaMembers.reader(System.class, "in");
    InputStream original = (InputStream) reader.read(System.class);
    InputStream replacement = InputStream.nullInputStream();
    System.setIn(replacement);
    try {
      assertThat(reader.read(System.class)).isSameAs(replacement);
    } finally {
      System.setIn(original);
    }
  }

  @Test
  void aMethodReadsAsABoundFunction() {
    StringBuilder text = new StringBuilder();
    call(List.of(1, "a", 2.5), "forEach", read(text, "append"));
    assertThat(text).hasToString("1a2.5");
    assertThat(((Function) read(ArrayList.class, "new")).call0(Unit.VALUE)).isEqualTo(List.of());
  }

  @Test
  void writesFields() {
    for (String name : List.of("small", "total", "inherited", "shared")) {
      JavaMembers.writer(visible, name).write(visible, 7L);
      assertThat(read(visible, name)).isEqualTo(7L);
    }
    assertThatThrownBy(() -> JavaMembers.writer(visible, "small").write(visible, 128L))
        .hasMessageContaining("128 is out of range for a Java byte");
    assertThatThrownBy(() -> JavaMembers.writer(visible, "fixed"))
        .isInstanceOf(AssignmentException.class)
        .hasMessageContaining("Visible.fixed");
    assertThat(JavaMembers.writer(visible, "take")).isNull();
  }

  @Test
  void callsTheFunctionInAField() {
    assertThat(call(visible, "operator", 1, 2)).isEqualTo(2L);
    JavaMembers.writer(visible, "operator").write(visible, fn(2, a -> a[0]));
    assertThat(call(visible, "operator", 1, 2)).isEqualTo(1L);
    assertThatThrownBy(() -> call(visible, "fixed"))
        .hasMessageContaining("it is a field that holds the Integer 3");
  }

  @Test
  void aJavaObjectIsAFunctionIfItHasOneFunctionalInterface() {
    UnaryOperator<String> twice = text -> text + text;
    Iterable<?> iterable = Collections::emptyIterator;
    Object comparator = Fixtures.hiddenComparator();
    assertThat(JavaMembers.functional(twice).call1(twice, "a")).isEqualTo("aa");
    assertThat(JavaMembers.functional(comparator).call2(comparator, 2L, 1L)).isEqualTo(1L);
    assertThat(JavaMembers.functional(iterable).call0(iterable)).isInstanceOf(Iterator.class);
    assertThat(JavaMembers.functional(new Fixtures.Program())).isNotNull();
    assertThat(JavaMembers.functional("a")).isNull();
    assertThat(JavaMembers.functional(new ArrayList<>())).isNull();
    assertThat(JavaMembers.functional(new java.util.LongSummaryStatistics())).isNull();
  }

  @Test
  void arraysOfEveryType() {
    Map<Class<?>, Object> samples = new HashMap<>();
    List.of(byte.class, short.class, int.class, long.class, Long.class, Object.class)
        .forEach(type -> samples.put(type, 7L));
    samples.putAll(
        Map.of(float.class, 0.5, double.class, 0.1, char.class, "c", boolean.class, true));
    samples.forEach(
        (type, value) -> {
          Object array = Array.newInstance(type, 2);
          assertThat(call(array, "set", 1, value)).isEqualTo(Unit.VALUE);
          assertThat(call(array, "get", 1)).isEqualTo(value);
          assertThat(call(array, "size")).isEqualTo(2L);
          assertThat(read(array, "length")).isEqualTo(2L);
        });
    double[] doubles = {0};
    call(doubles, "set", 0, 3);
    assertThat(doubles).containsExactly(3.0);
  }

  @Test
  void arrayErrors() {
    int[] array = new int[2];
    for (Object index : List.of(-1L, 2L, 1L << 32, big())) {
      assertThatThrownBy(() -> call(array, "get", index))
          .isInstanceOf(ArrayIndexOutOfBoundsException.class)
          .hasMessageStartingWith("index " + index + " is out of bounds for an array of size 2");
    }
    assertThatThrownBy(() -> call(array, "get", "a")).hasMessageContaining("cannot index");
    assertThatThrownBy(() -> call(array, "set", 0, 1L << 32)).hasMessageContaining("4294967296");
    assertThatThrownBy(() -> call(new String[1], "set", 0, 1))
        .hasMessageContaining("the Integer 1 cannot be used as a java.lang.String");
    assertThatThrownBy(() -> JavaMembers.writer(array, "length"))
        .isInstanceOf(AssignmentException.class);
  }

  @Test
  void everyNameCanBeRead() {
    for (Object receiver : List.of(visible, Thread.class, new int[0], 1L, "a", List.of())) {
      assertThat(JavaMembers.names(receiver))
          .contains("toString")
          .allSatisfy(name -> assertThat(JavaMembers.reader(receiver, name)).isNotNull());
    }
    assertThat(JavaMembers.names(Thread.class))
        .contains("new", "sleep", "State", "MAX_PRIORITY")
        .doesNotContain("start");
  }

  @Test
  void loadsWithoutInitialising() {
    ClassLoader loader = getClass().getClassLoader();
    assertThat(JavaMembers.load(loader, "int")).isEqualTo(int.class);
    assertThat(JavaMembers.load(loader, Fixtures.Explosive.class.getName()))
        .isEqualTo(Fixtures.Explosive.class);
    assertThatThrownBy(() -> JavaMembers.load(loader, "no.Such"))
        .isInstanceOf(LinkException.class)
        .hasMessageContainingAll("no.Such", "-cp");
  }
}
