package plaid.runtime.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static plaid.runtime.internal.binding.Fakes.call;
import static plaid.runtime.internal.binding.Fakes.fn;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import plaid.runtime.internal.value.Code;

class ClassLoaderTest {
  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  private static URLClassLoader isolated(Class<?> type) {
    return new URLClassLoader(new URL[] {home(type)}, ClassLoader.getPlatformClassLoader());
  }

  private static void assertCollected(WeakReference<?> reference) throws InterruptedException {
    for (int i = 0; i < 50 && !reference.refersTo(null); i++) {
      System.gc();
      Thread.sleep(10);
    }
    assertThat(reference.get()).isNull();
  }

  @Test
  void forNameSearchesTheProgramsLoader() throws IOException {
    try (URLClassLoader loader = isolated(Fixtures.class)) {
      assertThat(((Class<?>) forNameFrom(loader)).getClassLoader()).isSameAs(loader);
    }
  }

  private static Object forNameFrom(ClassLoader loader) {
    Object program = call(JavaMembers.load(loader, Fixtures.Program.class.getName()), "new");
    Supplier<?> forName = () -> call(Class.class, "forName", Fixtures.Log.class.getName());
    return call(program, "apply", forName);
  }

  @Test
  void noCacheKeepsAProgramsLoader() throws Exception {
    WeakReference<?> loader = useAProgram();
    clearSoftReferences();
    assertCollected(loader);
  }

  /** The JDK holds method handles' types softly, and lets go only when memory runs out. */
  private static void clearSoftReferences() {
    long tooMany = Runtime.getRuntime().maxMemory() / Long.BYTES + 1;
    assumeTrue(tooMany < Integer.MAX_VALUE - 8, "no array is too large for this heap");
    assertThatThrownBy(() -> Arrays.fill(new long[(int) tooMany], 1))
        .isInstanceOf(OutOfMemoryError.class);
  }

  private static WeakReference<?> useAProgram() throws IOException {
    try (URLClassLoader loader = isolated(Fixtures.class)) {
      Class<?> log = (Class<?>) forNameFrom(loader);
      List<Object> lines = new ArrayList<>();
      Object proxy = JavaValues.toJava(fn(1, a -> lines.add(a[0])), log);
      Code write = Fakes.site(proxy, "write");
      for (int i = 0; i <= Invocation.COLD_CALLS; i++) {
        write.call1(proxy, "a");
      }
      assertThat(lines).hasSize(Invocation.COLD_CALLS + 1);
      assertThat(JavaValues.toJava(JavaValues.asInstanceOf(new FakeObject(), log)))
          .isInstanceOf(log);
      return new WeakReference<>(loader);
    }
  }

  @Test
  void noCacheKeepsTheRuntimesLoader() throws Exception {
    assertCollected(useARuntime());
  }

  private static WeakReference<?> useARuntime() throws Exception {
    try (URLClassLoader loader = isolated(JavaMembers.class)) {
      Object code =
          loader
              .loadClass(JavaMembers.class.getName())
              .getMethod("method", Object.class, String.class, List.class)
              .invoke(null, "plaid", "length", List.of());
      Method call0 = loader.loadClass(Code.class.getName()).getMethod("call0", Object.class);
      assertThat(call0.invoke(code, "plaid")).isEqualTo(5L);
      return new WeakReference<>(loader);
    }
  }

  @Test
  void aProxyDoesNotOutliveJavasUseOfIt() throws InterruptedException {
    assertCollected(passToJava());
  }

  private static WeakReference<?> passToJava() {
    FakeObject object = new FakeObject();
    assertThat(JavaValues.toJava(JavaValues.asInstanceOf(object, Runnable.class))).isNotNull();
    return new WeakReference<>(object);
  }
}
