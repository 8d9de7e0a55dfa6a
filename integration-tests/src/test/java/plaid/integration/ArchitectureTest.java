package plaid.integration;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses TOOLCHAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("plaid.runtime", "plaid.compiler", "plaid.cli");

  /** The facade that Java callers start from lies in the API package, but above the internals. */
  private static boolean isFacade(JavaClass type) {
    return type.getName().matches("plaid\\.runtime\\.Plaid(\\$.*)?");
  }

  @Test
  void packagesDependOneWay() {
    slices()
        .matching("plaid.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(describe("the facade", ArchitectureTest::isFacade), alwaysTrue())
        .check(TOOLCHAIN);
  }

  @Test
  void theRuntimeNeedsTheJdkAlone() {
    classes()
        .that(resideInAPackage("plaid.runtime.."))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("plaid.runtime..", "java..", "org.jspecify.annotations")
        .check(TOOLCHAIN);
  }

  @Test
  void antlrStaysBehindTheSyntaxTree() {
    noClasses()
        .that()
        .resideOutsideOfPackage("plaid.compiler.parse..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.antlr..", "plaid.compiler.parse.antlr")
        .check(TOOLCHAIN);
  }

  @Test
  void javaParserStaysInOneClassSoThatItLoadsOnlyForJavaSources() {
    noClasses()
        .that()
        .doNotHaveSimpleName("JavaOutliner")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.github.javaparser..")
        .check(TOOLCHAIN);
  }

  @Test
  void theCompilerNeitherPrintsNorExits() {
    noClasses()
        .that(resideInAPackage("plaid.compiler.."))
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(TOOLCHAIN);
  }
}
