package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import plaid.runtime.AssignmentException;
import plaid.runtime.LinkException;
import plaid.runtime.MissingMemberException;
import plaid.runtime.Plaid;
import plaid.runtime.PlaidObject;

/** Java calls Plaid. */
class JavaApiTest extends Workspace {
  private static final String HOUSE =
      """
      package home.house;
      state Door = Lock with { var label = "front"; val width = 90; }
      state Lock;
      state Shut case of Door { method open() { this <- Ajar } }
      state Ajar case of Door { method get() { 1 / 0 } }
      val runs = java.util.concurrent.atomic.AtomicInteger.new();
      val ready = { java.lang.Thread.sleep(20); runs.incrementAndGet() };
      method door() { new Shut }
      method adder(n) { fn (x) => x + n }
      method toString() { "mine" }
      method main() { printLine("started " + ready) }
      """;

  private Path compileHouse(String source) throws IOException {
    write("src/home/house/package.plaid", source);
    Path classes = root.resolve("classes");
    compile("-d", classes, root.resolve("src"));
    return classes;
  }

  private static URLClassLoader loader(Path classes) throws IOException {
    return new URLClassLoader(
        new URL[] {classes.toUri().toURL()}, JavaApiTest.class.getClassLoader());
  }

  private static PlaidObject house(ClassLoader loader) throws ReflectiveOperationException {
    return (PlaidObject)
        loader.loadClass("home.house.HousePackage").getMethod("getPackage").invoke(null);
  }

  @Test
  void anObjectIsReadChangedAndViewedFromJava() throws Exception {
    try (URLClassLoader loader = loader(compileHouse(HOUSE))) {
      Class<?> facade = loader.loadClass("home.house.HousePackage");
      PlaidObject door = (PlaidObject) facade.getMethod("door").invoke(null);
      door.set("label", "back");
      door.invoke("open");

      assertThat(door.states()).containsExactly("Door", "Lock", "Ajar");
      assertThat(List.of(door.isIn("Ajar"), door.isIn("home.house.Lock"), door.isIn("Shut")))
          .containsExactly(true, true, false);
      assertThat(List.of(door.get("label"), door.get("width"))).containsExactly("back", 90);
      assertThatThrownBy(() -> door.set("width", 1)).isInstanceOf(AssignmentException.class);
      assertThatThrownBy(() -> door.invoke("open")).isInstanceOf(MissingMemberException.class);
      assertThat(Plaid.as(house(loader).invoke("adder", 2), IntUnaryOperator.class).applyAsInt(5))
          .isEqualTo(7);
      assertThat(facade.getMethod("toString$").invoke(null)).isEqualTo("mine");
    }
  }

  @Test
  void anExceptionCarriesPlaidLines() throws Exception {
    try (URLClassLoader loader = loader(compileHouse(HOUSE))) {
      PlaidObject door = (PlaidObject) house(loader).invoke("door");
      door.invoke("open");
      for (Runnable call :
          List.<Runnable>of(
              () -> door.invoke("get"), () -> assertThat(door.as(Supplier.class).get()).isNull())) {
        assertThatThrownBy(call::run)
            .satisfies(
                e ->
                    assertThat(e.getStackTrace()[0])
                        .hasToString("home.house.Ajar.get(package.plaid:5)"))
            .hasStackTraceContaining("JavaApiTest.java");
      }
    }
  }

  @Test
  void firstUseFromManyThreadsInitialisesOnce() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try (URLClassLoader loader = loader(compileHouse(HOUSE))) {
      CyclicBarrier together = new CyclicBarrier(8);
      Callable<PlaidObject> use =
          () -> {
            together.await();
            return house(loader);
          };
      for (Future<PlaidObject> module : pool.invokeAll(Collections.nCopies(8, use))) {
        assertThat(module.get()).isSameAs(house(loader));
      }
      assertThat(house(loader).get("runs")).hasToString("1");
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void theRuntimePinsNoLoaderAndStartsNoThread() throws Exception {
    Path classes = compileHouse(HOUSE);
    List<Thread> threads = threadsOfThisGroup();
    WeakReference<ClassLoader> loader = useAndDrop(classes);
    assertThat(threads).containsAll(threadsOfThisGroup());
    for (int i = 0; i < 50 && loader.get() != null; i++) {
      System.gc();
      Thread.sleep(10);
    }
    assertThat(loader.get()).isNull();
  }

  /** The JVM starts threads of its own whenever it likes, but in other groups. */
  private static List<Thread> threadsOfThisGroup() {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> group.parentOf(thread.getThreadGroup()))
        .toList();
  }

  private static WeakReference<ClassLoader> useAndDrop(Path classes) throws Exception {
    try (URLClassLoader loader = loader(classes)) {
      PlaidObject door = (PlaidObject) house(loader).invoke("door");
      door.invoke("open");
      assertThatThrownBy(() -> door.invoke("get")).hasMessageContaining("zero");
      return new WeakReference<>(loader);
    }
  }

  @Test
  void aPackageIsFoundByNameThroughTheContextLoader() throws Exception {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = loader(compileHouse(HOUSE))) {
      Thread.currentThread().setContextClassLoader(loader);
      assertThat(Plaid.getPackage("home.house")).isSameAs(house(loader));
      assertThatThrownBy(() -> Plaid.getPackage("home.hose"))
          .isInstanceOf(LinkException.class)
          .hasMessageContaining("class path");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void anInitialiserMayAskForItsOwnPackage() throws Exception {
    Path classes =
        compileHouse(
            "package home.house; val a = plaid.runtime.Plaid.getPackage(\"home.house\").b + 1; val b = 1;");
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = loader(classes)) {
      Thread.currentThread().setContextClassLoader(loader);
      assertThat(house(loader).get("a")).isEqualTo(2);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void anApplicationHasALauncherThatAvoidsTheUsersMain() throws IOException {
    assertThat(compileHouse(HOUSE).resolve("home/house/main.class")).exists();

    write(
        "src/home/house/Main.java",
        "package home.house; public class Main { Object door = HousePackage.door(); }");
    Path classes = compileHouse(HOUSE);
    assertThat(classes.resolve("home/house").toFile().list())
        .contains("Main.class", "main_.class")
        .doesNotContain("main.class");
  }
}
