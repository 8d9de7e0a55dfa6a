package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Modules as objects. */
class ModuleTest extends Workspace {
  @BeforeEach
  void writePackages() throws IOException {
    write(
        "src/shop/clock/package.plaid",
        """
        package shop.clock;
        val started = printLine("clock starts");
        method now() { 100 }
        """);
    write(
        "src/shop/orders/package.plaid",
        """
        package shop.orders;
        import shop.clock;
        var count = 0;
        val opened = clock.now();
        state Order { val at; }
        method place() { count++; new Order { at = clock.now(); } }
        method owns(o) { match (o) { case Order { true } default { false } } }
        method main() { printLine("opened " + opened); }
        """);
    write(
        "src/shop/audit/package.plaid",
        """
        package shop.audit;
        import shop.clock;
        val since = clock.now();
        method stamp() { "at " + clock.now() }
        """);
  }

  private Outcome run(String body) throws IOException {
    return run(body, root.resolve("src").toString());
  }

  private Outcome run(String body, String path) throws IOException {
    String script =
        """
        import plaid.system.defaultPackageLoader;
        import plaid.system.modules.newModule;
        method fixed(t) { new { method now() { t } } }
        method orders() { defaultPackageLoader("shop.orders").instantiate() }
        method audit() { defaultPackageLoader("shop.audit").instantiate() }
        method main() {
        """;
    return commands.plaid("--plaidpath", path, write("main.plaid", script + body + "}"));
  }

  @Test
  void eachInstanceHasItsOwnFieldsTagsAndLinks() throws IOException {
    assertThat(
            run(
                """
                val a = orders(); val b = orders();
                a <- clock = fixed(1);
                a.initializeModule();
                printLine("a is ready");
                b.initializeModule();
                val order = a.place(); a.place(); b.place();
                printLine(a.count + " " + b.count + " " + a.opened + " " + b.opened + " " + order.at);
                printLine(a.owns(order) + " " + b.owns(order) + " " + a.owns(new a.Order));
                a.count = 10; a.place();
                printLine(a.count + " " + b.clock.now());
                """))
        .isEqualTo(
            printed("a is ready", "clock starts", "2 1 1 100 1", "true false true", "11 100"));
  }

  @Test
  void aFieldIsMissingUntilTheModuleIsInitialised() throws IOException {
    assertFails(run("orders().count"), 1, "count is not available", "initializeModule()");
  }

  @Test
  void aModuleCanBeLinkedToAnotherOrToAPackage() throws IOException {
    write("src/fake/package.plaid", "package fake; method now() { 7 }");
    write("src/real/time/package.plaid", "package real.time; method now() { 8 }");
    assertThat(
            run(
                """
                val a = orders(); val b = orders();
                a <- clock = defaultPackageLoader("fake").instantiate();
                b <- clock = real.time;
                a.initializeModule(); b.initializeModule();
                printLine(a.opened + " " + b.opened);
                """))
        .isEqualTo(printed("7 8"));
  }

  @Test
  void aSingleDeclarationCanBeLinked() throws IOException {
    write("src/one/package.plaid", "package one; import shop.clock.now; method time() { now() }");
    assertThat(
            run(
                "val m = defaultPackageLoader(\"one\").instantiate(); m <- now = fn () => 5; printLine(m.time());"))
        .isEqualTo(printed("5"));
  }

  @Test
  void anUnlinkedDeclarationComesFromWhatItsPackageIsLinkedTo() throws IOException {
    write("src/one/package.plaid", "package one; import shop.clock.now; method time() { now() }");
    assertThat(
            run(
                """
                val m = defaultPackageLoader("one").instantiate();
                m <- clock = fixed(5);
                m.initializeModule();
                printLine((m.time(), m.now()));
                """))
        .isEqualTo(printed("(5, 5)"));
  }

  @Test
  void aPackageOfOneWordIsAValueOnceItIsImported() throws IOException {
    write("src/one/package.plaid", "package one; method f() { 1 }");
    assertFails(run("val m = one;"), 1, "unknown name one", "add import one;");
  }

  @Test
  void composedModulesShareAnImport() throws IOException {
    assertThat(
            run(
                """
                val a = orders(); val b = audit();
                val both = a { rename initializeModule as first; }
                    with b { rename initializeModule as second; }
                    with { method initializeModule() { this.first(); this.second() } };
                both <- clock = fixed(3);
                both.initializeModule();
                printLine(both.opened + " " + both.since + " " + both.stamp());
                """))
        .isEqualTo(printed("3 3 at 3"));
  }

  @Test
  void renamingKeepsTwoImportsApart() throws IOException {
    assertThat(
            run(
                """
                val a = orders(); val b = audit();
                val both = a { rename initializeModule as first; rename clock as slow; } with b;
                both <- slow = fixed(1);
                both <- clock = fixed(2);
                both.first(); both.initializeModule();
                printLine(both.opened + " " + both.since);
                """))
        .isEqualTo(printed("1 2"));
  }

  @Test
  void twoInitialisersConflict() throws IOException {
    assertFails(run("orders() with audit()"), 1, "conflicting members: initializeModule");
  }

  @Test
  void aPackageOfAHierarchyMakesFreshCopiesOfEverything() throws IOException {
    assertThat(
            run(
                """
                val inner = orders();
                inner <- clock = new { var t = 0; method now() { t++ } };
                val shop = newModule();
                shop <- sales = inner;
                shop <- { method initializeModule() { this.sales.initializeModule() } };
                val pkg = shop.asPackage("shop.all");
                val a = pkg.instantiate(); val b = pkg.instantiate();
                a.initializeModule(); b.initializeModule();
                a.sales.place();
                printLine(pkg + ": " + a.sales.place().at + " " + b.sales.place().at + " " + a.sales.count);
                """))
        .isEqualTo(printed("package shop.all: 3 2 2"));
  }

  @Test
  void aWrittenPackageLoadsImportsAndRunsWithoutItsSources() throws IOException {
    Path jar = root.resolve("frozen.jar");
    assertThat(
            run(
                """
                val m = orders();
                m <- clock = fixed(makeListFromJava(java.util.List.of(1, 2.5, "x y")));
                m.asPackage("frozen").writeJar("%s");
                """
                    .formatted(jar)))
        .isEqualTo(printed());
    Files.move(root.resolve("src"), root.resolve("gone"));
    String path = root.resolve("none") + File.pathSeparator + jar;

    assertThat(
            run(
                """
                val m = defaultPackageLoader("frozen").instantiate();
                m.initializeModule();
                printLine(m.place().at + "; " + m.count + " " + frozen.opened.length());
                """,
                path))
        .isEqualTo(printed("1, 2.5, x y; 1 3"));
    assertThat(commands.plaid("--plaidpath", jar, "frozen"))
        .isEqualTo(printed("opened 1, 2.5, x y"));
  }

  @Test
  void aLinkedDefaultModuleStaysTheOneThatOthersImport() throws IOException {
    write("src/q/maker/package.plaid", "package q.maker; method make() { shop.orders.place() }");
    write(
        "src/q/app/package.plaid",
        """
        package q.app;
        method main() { printLine((shop.orders.owns(q.maker.make()), shop.orders.count)) }
        """);
    Path jar = root.resolve("app.jar");
    String program =
        """
        val m = defaultPackageLoader("q.app").instantiate();
        m <- orders = shop.orders;
        val stored = m.asPackage("app");
        stored.writeJar("%s");
        val copy = stored.instantiate();
        copy.initializeModule();
        copy.main();
        """;

    assertThat(run(program.formatted(jar))).isEqualTo(printed("clock starts", "(true, 1)"));
    assertThat(commands.plaid("--plaidpath", jar, "app"))
        .isEqualTo(printed("clock starts", "(true, 1)"));
  }

  /** Runs a program against the sources and a stored copy of shop.orders, called frozen. */
  private Outcome runBesideACopy(String program) throws IOException {
    Path jar = root.resolve("frozen.jar");
    String store =
        """
        val m = defaultPackageLoader("shop.orders").instantiate();
        m <- { var extra = 1; method more() { extra++ } };
        m.asPackage("frozen").writeJar("%s");
        """;
    assertThat(run(store.formatted(jar))).isEqualTo(printed());
    String path = root.resolve("src") + File.pathSeparator + jar;
    return commands.plaid("--plaidpath", path, write("use.plaid", program));
  }

  @Test
  void aWrittenPackagesVariablesAreLive() throws IOException {
    assertThat(
            runBesideACopy(
                """
                import frozen;
                import frozen.*;
                method main() {
                    place(); more();
                    printLine((count, extra));
                    count += 10; extra = 20; place(); more();
                    printLine((count, extra));
                    val m = frozen;
                    m.count = 0.5; m.place();
                    printLine((count, m.count));
                }
                """))
        .isEqualTo(printed("clock starts", "(1, 2)", "(12, 21)", "(1.5, 1.5)"));
  }

  @Test
  void aCaseOfAWrittenPackagesStateInheritsItsNames() throws IOException {
    assertThat(
            runBesideACopy(
                """
                import frozen.*;
                val at = "the file's";
                state Rush case of Order { method due() { at } }
                method main() { val o = new Rush { at = 3; }; printLine((o.due(), owns(o))) }
                """))
        .isEqualTo(printed("clock starts", "(3, true)"));
  }

  @Test
  void aWrittenPackagesTagsAreNotTheOriginals() throws IOException {
    assertThat(
            runBesideACopy(
                """
                state Both = frozen.Order with shop.orders.Order;
                method whose(o) {
                    match (o) { case shop.orders.Order { "original" } case frozen.Order { "copy" } }
                }
                method main() { printLine((whose(frozen.place()), whose(new Both))) }
                """))
        .isEqualTo(printed("clock starts", "clock starts", "(copy, original)"));
  }

  @Test
  void aJarRefusesWhatItCannotHoldAndLeavesTheOldOne() throws IOException {
    Path jar = write("kept.jar", "earlier");
    Outcome outcome =
        run(
            "val m = orders(); m <- clock = java.util.Random.new(); m.asPackage(\"p\").writeJar(\"%s\");"
                .formatted(jar));
    assertFails(outcome, 1, "linked with a java.util.Random");
    assertThat(jar).hasContent("earlier");
  }

  @Test
  void aComputedNameIsCompiledWhenItIsAskedFor() throws IOException {
    write("src/late/package.plaid", "package late; method f() { 9 }");
    write("src/broken/package.plaid", "package broken; method f() { nothing }");
    assertThat(run("printLine(defaultPackageLoader(\"la\" + \"te\").instantiate().f())"))
        .isEqualTo(printed("9"));
    assertFails(
        run("defaultPackageLoader(\"bro\" + \"ken\")"),
        1,
        "unknown name nothing",
        "cannot load package broken");
    assertFails(
        run("defaultPackageLoader(\"absent\")"),
        1,
        "cannot find the Plaid package absent",
        "PLAIDPATH");
  }
}
