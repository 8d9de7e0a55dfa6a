package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import plaid.compiler.build.Javac;
import plaid.compiler.build.Sources;

/** Runs every case and every example. {@code -Dcases=TEXT} keeps those whose path holds TEXT. */
class LanguageSuiteTest {
  private static final Path CHECKOUT = Path.of("..");
  private static final Javac JAVAC = Javac.linting();

  private final Commands commands = new Commands(JAVAC, Map.of("PLAIDPATH", CHECKOUT.toString()));

  @TempDir Path generated;

  @AfterAll
  static void close() {
    JAVAC.close();
  }

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    String filter = System.getProperty("cases", "");
    List<Path> files = Case.suite().stream().filter(file -> name(file).contains(filter)).toList();
    assertThat(files).as("cases whose path holds '%s'", filter).isNotEmpty();
    return files.stream()
        .map(file -> DynamicTest.dynamicTest(name(file), file.toUri(), () -> run(Case.read(file))));
  }

  private static String name(Path file) {
    return CHECKOUT.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private void run(Case subject) throws IOException {
    Outcome check = plaidc(subject, "--check");
    require(subject, subject.faultInCheck(check), check);
    if (subject.compiles()) {
      Outcome run = commands.plaid(subject.file());
      require(subject, subject.faultInRun(run), run);
      Outcome emit = plaidc(subject, "--emit-java", generated);
      require(subject, faultInGeneratedJava(emit), emit);
      Unoptimized plain = new Unoptimized(subject.file(), CHECKOUT);
      if (plain.differsFrom(generated)) {
        Outcome again = commands.capture(terminal -> plain.run(JAVAC));
        require(subject, subject.faultInRun(again).map(fault -> "unoptimised, " + fault), again);
      }
    }
  }

  private Outcome plaidc(Case subject, Object... output) {
    List<Object> arguments = new ArrayList<>(List.of(output));
    arguments.addAll(subject.flags());
    arguments.add(subject.file());
    return commands.plaidc(arguments.toArray());
  }

  private Optional<String> faultInGeneratedJava(Outcome emit) throws IOException {
    if (emit.status() != 0) {
      return Optional.of("--emit-java failed");
    }
    for (Path java : Sources.find(List.of(generated)).java()) {
      String text = java.getFileName() + Files.readString(java);
      if (text.chars().anyMatch(c -> c > 127)) {
        return Optional.of(generated.relativize(java) + " is not ASCII");
      }
    }
    return Optional.empty();
  }

  private static void require(Case subject, Optional<String> fault, Outcome outcome) {
    if (fault.isPresent()) {
      AssertionError failure =
          new AssertionError(name(subject.file()) + ": " + fault.get() + "\n" + outcome);
      // The frames of this harness are the same for every case, and would bury the output.
      failure.setStackTrace(new StackTraceElement[0]);
      throw failure;
    }
  }
}
