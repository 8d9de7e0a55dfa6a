package plaid.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.ToIntFunction;
import plaid.cli.CompileCommand;
import plaid.cli.RunCommand;
import plaid.cli.Terminal;
import plaid.compiler.build.Javac;

/**
 * Runs {@code plaid} and {@code plaidc} in this JVM as if each were a process. It borrows the
 * standard streams to do so, and therefore runs one command at a time.
 */
final class Commands {
  /** It only ends a hang, so it leaves room for the largest programs on a busy machine. */
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final Javac javac;
  private final Map<String, String> environment;

  Commands(Javac javac, Map<String, String> environment) {
    this.javac = javac;
    this.environment = environment;
  }

  Outcome plaid(Object... arguments) {
    return capture(terminal -> new RunCommand(terminal, javac).run(words(arguments)));
  }

  /** Runs the REPL on piped input. */
  Outcome repl(String input, Object... arguments) {
    return capture(
        terminal -> {
          System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
          return new RunCommand(terminal, javac).run(words(arguments));
        });
  }

  Outcome plaidc(Object... arguments) {
    return capture(terminal -> new CompileCommand(terminal, javac).run(words(arguments)));
  }

  private static String[] words(Object[] arguments) {
    return Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
  }

  Outcome capture(ToIntFunction<Terminal> command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), environment);
    InputStream realIn = System.in;
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    System.setIn(InputStream.nullInputStream());
    System.setOut(terminal.out());
    System.setErr(terminal.err());
    try {
      FutureTask<Integer> process = new FutureTask<>(() -> likeAProcess(command, terminal));
      new Thread(process, "command").start();
      int status = process.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      Outcome soFar = new Outcome(-1, out.toString(UTF_8), err.toString(UTF_8));
      throw new AssertionError("the command did not finish: " + soFar, e);
    } finally {
      System.setIn(realIn);
      System.setOut(realOut);
      System.setErr(realErr);
    }
  }

  /** After a success, waits for the threads that would keep a process alive. */
  private static int likeAProcess(ToIntFunction<Terminal> command, Terminal terminal)
      throws InterruptedException {
    Set<Thread> known = new HashSet<>(liveThreads());
    int status = command.applyAsInt(terminal);
    while (status == 0) {
      Optional<Thread> started = liveThreads().stream().filter(known::add).findFirst();
      if (started.isEmpty()) {
        break;
      }
      started.get().join();
    }
    return status;
  }

  private static List<Thread> liveThreads() {
    return Thread.getAllStackTraces().keySet().stream().filter(t -> !t.isDaemon()).toList();
  }
}
