package plaid.benchmarks.compiling;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import plaid.compiler.Compilation;
import plaid.compiler.CompileRequest;
import plaid.compiler.Compiler;
import plaid.compiler.build.Javac;
import plaid.compiler.build.Sources;

/**
 * Compiles a directory once. Usage: {@code Measure DIRECTORY LIB (times|checks|typed)}.
 *
 * <p>{@code times} prints seconds of elapsed and of CPU time, for our phases and then for javac.
 * The others print what checking adds to our phases.
 */
final class Measure {
  private Measure() {}

  private record Clock(long elapsed, long cpu) {
    static Clock now() {
      OperatingSystemMXBean system =
          ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
      return new Clock(System.nanoTime(), system.getProcessCpuTime());
    }

    String since(Clock start) {
      return (elapsed - start.elapsed) / 1e9 + " " + (cpu - start.cpu) / 1e9;
    }
  }

  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException {
    List<Path> files = Sources.find(List.of(Path.of(args[0]))).plaid();
    List<Path> library =
        List.of(Path.of(args[1], "plaid-runtime.jar"), Path.of(args[1], "plaid-stdlib.jar"));
    CompileRequest request =
        new CompileRequest(
            files,
            List.of(),
            null,
            List.of(),
            library,
            UTF_8,
            false,
            CompileRequest.Goal.GENERATE,
            null,
            args[2].equals("typed"));
    System.out.println(args[2].equals("times") ? times(request) : checks(request));
  }

  private static String times(CompileRequest request) throws IOException {
    Clock start = Clock.now();
    Compilation compilation = compile(request);
    Clock translated = Clock.now();
    try (Javac javac = new Javac()) {
      javac.compile(
          new Javac.Job(
              compilation.javaSources(), List.of(), request.classPath(), UTF_8, false, false));
    }
    return translated.since(start) + " " + Clock.now().since(translated);
  }

  private static String checks(CompileRequest request)
      throws InterruptedException, ExecutionException {
    FutureTask<Compilation> compilation = new FutureTask<>(() -> compile(request));
    Thread work = new Thread(compilation);
    work.start();
    CheckShare share = new CheckShare();
    share.watch(work);
    compilation.get();
    return share.toString();
  }

  private static Compilation compile(CompileRequest request) {
    Compilation compilation = Compiler.compile(request);
    if (!compilation.diagnostics().isEmpty()) {
      throw new IllegalStateException(compilation.diagnostics().get(0).message());
    }
    return compilation;
  }
}
