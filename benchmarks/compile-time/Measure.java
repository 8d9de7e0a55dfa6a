import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import plaid.compiler.Compilation;
import plaid.compiler.CompileRequest;
import plaid.compiler.Compiler;
import plaid.compiler.build.Javac;
import plaid.compiler.build.Sources;

/**
 * Compiles a directory once, and prints seconds of elapsed and of CPU time, for our phases and then
 * for javac. Usage: {@code Measure DIRECTORY LIB}.
 */
final class Measure {
  private record Clock(long elapsed, long cpu) {
    static Clock now() {
      OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
      return new Clock(System.nanoTime(), system.getProcessCpuTime());
    }

    String since(Clock start) {
      return (elapsed - start.elapsed) / 1e9 + " " + (cpu - start.cpu) / 1e9;
    }
  }

  public static void main(String[] args) throws IOException {
    List<Path> files = Sources.find(List.of(Path.of(args[0]))).plaid();
    List<Path> library =
        List.of(Path.of(args[1], "plaid-runtime.jar"), Path.of(args[1], "plaid-stdlib.jar"));
    Clock start = Clock.now();
    Compilation compilation =
        Compiler.compile(
            new CompileRequest(
                files, List.of(), null, List.of(), library, UTF_8, false, CompileRequest.Goal.GENERATE));
    if (!compilation.diagnostics().isEmpty()) {
      throw new IllegalStateException(compilation.diagnostics().get(0).message());
    }
    Clock translated = Clock.now();
    try (Javac javac = new Javac()) {
      javac.compile(
          new Javac.Job(compilation.javaSources(), List.of(), library, UTF_8, false, false));
    }
    System.out.println(translated.since(start) + " " + Clock.now().since(translated));
  }
}
