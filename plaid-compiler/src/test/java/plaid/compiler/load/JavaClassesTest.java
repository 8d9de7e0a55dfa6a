package plaid.compiler.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plaid.compiler.build.Javac;
import plaid.compiler.build.OutputDirectory;

class JavaClassesTest {
  @TempDir Path root;
  private final List<Path> files = new ArrayList<>();

  private void write(String name, String text) throws IOException {
    files.add(Files.writeString(root.resolve(name), text));
  }

  private static JavaClasses classes(List<Path> sources, Path... classPath) {
    return new JavaClasses(
        new SearchPath(List.of(), List.of(classPath), problem -> {}), sources, UTF_8);
  }

  private JavaClass source(String packageName, String name) {
    try (JavaClasses java = classes(files)) {
      return java.find(packageName, name).orElseThrow();
    }
  }

  private Path compiled() throws IOException {
    try (Javac javac = new Javac()) {
      Javac.Result result =
          javac.compile(new Javac.Job(new TreeMap<>(), files, List.of(), UTF_8, false, false));
      assertThat(result.diagnostics()).isEmpty();
      new OutputDirectory(root.resolve("out")).replace(result.classes());
      return root.resolve("out");
    }
  }

  @Test
  void aSourceClassLooksAsItWillOnceCompiled() throws IOException {
    write(
        "Base.java",
        """
        package lib;
        public class Base<T> {
          public static int a = 1, b;
          protected static int guarded;
          public int instance;
          public static void inherited() {}
          public static class Inner { public static int deep; }
        }
        """);
    write(
        "Shop.java",
        """
        package shop;
        import java.util.*;
        import lib.Base;
        public abstract class Shop extends Base<String> implements Limits, List<String> {
          public static int caf\\u00e9;
          static void hidden() {}
          private static class Secret { public static int told; }
          public static class Heir extends Secret {}
          public static class Child extends Shop.Heir implements Map.Entry<String, String> {
            public String getKey() { return ""; }
            public String getValue() { return ""; }
            public String setValue(String value) { return ""; }
          }
          public static class Cousin extends Inner {}
          public enum Size implements Limits { SMALL, LARGE {}; public static Size best; }
          public record Point(int x) { public static Point origin() { return new Point(0); } }
          public @interface Mark { int LEVEL = 1; }
        }
        interface Limits {
          int MOST = 9;
          static void own() {}
          private static void unseen() {}
          class Member {}
        }
        class Worker extends java.lang.Thread {}
        """);

    try (JavaClasses source = classes(files);
        JavaClasses binary = classes(List.of(), compiled())) {
      for (String name : List.of("Shop", "Limits", "Worker")) {
        JavaClass expected = binary.find("shop", name).orElseThrow();
        assertThat(source.find("shop", name)).contains(expected);
        for (String member : expected.nested().keySet()) {
          assertThat(source.find(expected, member)).isEqualTo(binary.find(expected, member));
        }
      }
      assertThat(source.names("shop")).isEqualTo(binary.names("shop"));
    }
  }

  @Test
  void packagesAreThoseThatTheFilesDeclare() throws IOException {
    write("A.java", "/* package no; class No {} */ package a . b.c; @Tag(B.class) class A {}");

    try (JavaClasses java = classes(files)) {
      assertThat(java.exists("a.b.c")).isTrue();
      assertThat(java.exists("a.b")).isFalse();
      assertThat(java.isPrefix("a.b")).isTrue();
      assertThat(java.names("a")).containsExactly("b");
      assertThat(java.names("a.b.c")).containsExactly("A");
    }
  }

  @Test
  void sourceHidesAnOlderClass() throws IOException {
    write("A.java", "public class A { public static int before; }");
    Path out = compiled();
    write("A.java", "public class A { public static int after; }");

    try (JavaClasses java = classes(files, out)) {
      assertThat(java.find("", "A").orElseThrow().staticMembers()).containsExactly("after");
    }
  }

  @Test
  void aClassThatMayGainMembersIsIncomplete() throws IOException {
    write("A.java", "import lombok.*; class A { public static int n; @Builder A() {} }");
    write("B.java", "class B extends Generated {} class C extends B {} @Make class D {}");
    write("E.java", "class E extends F {} class F extends E {}");
    write("G.java", "@Deprecated class G { @Nullable String name; }");

    assertThat(List.of("A", "B", "C", "D", "E")).noneMatch(name -> source("", name).isComplete());
    assertThat(source("", "A").staticMembers()).containsExactly("n");
    assertThat(source("", "G").isComplete()).isTrue();
  }

  @Test
  void syntaxFromTheFutureIsSkimmed() throws IOException {
    write(
        "New.java",
        """
        package p;
        public shiny class New {
          public static final String A = "}", B = \"""
              { "class Not {}"
              \""";
          public static Map<String, Integer> table;
          public static <T> T pick(T it) { return it ?? '}' #; }
          public int instance;
          public enum Colour { RED, GREEN("g") { }, BLUE }
        }
        interface Second { int N = 1; }
        """);

    try (JavaClasses java = classes(files)) {
      JavaClass type = java.find("p", "New").orElseThrow();
      assertThat(type.isComplete()).isFalse();
      assertThat(type.staticMembers()).containsOnly("A", "B", "table", "pick");
      assertThat(java.find(type, "Colour").orElseThrow().staticMembers())
          .containsOnly("RED", "GREEN", "BLUE");
      assertThat(java.find("p", "Second").orElseThrow().isInterface()).isTrue();
    }
  }

  @Test
  void badBytesAndMissingFilesAreLeftToJavac() throws IOException {
    files.add(root.resolve("Absent.java"));
    files.add(Files.write(root.resolve("Noise.java"), new byte[] {-1, '}', '(', 0, '"'}));
    String text = "/* café */ public class A { public static int n; }";
    files.add(Files.writeString(root.resolve("A.java"), text, ISO_8859_1));

    assertThat(source("", "A").staticMembers()).containsExactly("n");
  }

  @Test
  void theCompilersOwnLibrariesAreNotSeen() {
    try (JavaClasses java = classes(List.of())) {
      assertThat(java.find("com.github.javaparser", "JavaParser")).isEmpty();
      assertThat(java.isPrefix("org.antlr")).isFalse();
      assertThat(java.find("java.sql", "Date")).isPresent();
    }
  }
}
