package plaid.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.Map;
import java.util.SortedMap;
import javax.lang.model.element.Modifier;
import plaid.compiler.load.JavaClasses;
import plaid.runtime.internal.Facade;
import plaid.runtime.internal.Tests;

/** Writes the JUnit class through which a build runs a file of Plaid tests. */
public final class JUnitEmitter {
  private static final ClassName TEST = ClassName.get("org.junit.jupiter.api", "Test");

  private final JavaClasses java;
  private final SortedMap<String, String> sources;

  /**
   * Starts writing.
   *
   * @param sources the Java that has been generated so far, to which the classes are added
   */
  public JUnitEmitter(JavaClasses java, SortedMap<String, String> sources) {
    this.java = java;
    this.sources = sources;
  }

  public static boolean findsJUnit(JavaClasses java) {
    return java.has(TEST.packageName(), TEST.simpleName());
  }

  /**
   * Adds the class of a file.
   *
   * @param tests the class that holds each test, by the test's name
   */
  public void emit(String fileName, Map<String, String> tests) {
    String holder = tests.values().iterator().next();
    String javaPackage = holder.substring(0, Math.max(0, holder.lastIndexOf('.')));
    String name = JavaText.identifier(fileName);
    // Surefire finds a class by the end of its name, so that stays.
    while (sources.containsKey(JavaText.path(javaPackage, name))
        || (java.has(javaPackage, name) && !java.isGenerated(javaPackage, name))) {
      name = name.substring(0, name.length() - "Test".length()) + "PlaidTest";
    }
    ClassName self = ClassName.get(javaPackage, name);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc("Runs the tests in $L.plaid.\n", JavaText.comment(fileName))
            .addAnnotation(Facade.class)
            .addModifiers(Modifier.FINAL);
    UniqueNames methods = new UniqueNames();
    tests.forEach(
        (test, fileClass) ->
            type.addMethod(
                MethodSpec.methodBuilder(methods.claim(JavaText.methodName(test), ""))
                    .addAnnotation(TEST)
                    .addStatement(
                        "$T.runForJUnit($T.class, $L, $L)",
                        Tests.class,
                        self,
                        JavaText.string(fileClass),
                        JavaText.string(test))
                    .build()));
    JavaFile file = FileEmitter.javaFile(javaPackage, type.build());
    sources.put(JavaText.path(javaPackage, name), JavaText.ascii(file));
  }
}
