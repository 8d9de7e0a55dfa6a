package plaid.compiler.source;

import java.util.function.Supplier;

/** A crash of the compiler, with the place in the source that it was working on. */
public final class CompilerBug extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a place as {@code path:line} or {@code path:line:column}. */
  public CompilerBug(String place, Throwable crash) {
    super("while compiling " + place, crash);
  }

  /** Does work for a place. Of nested places, a crash keeps the innermost. */
  public static <T> T at(Span place, Supplier<T> work) {
    try {
      return work.get();
    } catch (CompilerBug placed) {
      throw placed;
    } catch (RuntimeException | StackOverflowError | AssertionError crash) {
      throw new CompilerBug(place.toString(), crash);
    }
  }

  /** As {@link #at}, for work that yields nothing. */
  public static void runAt(Span place, Runnable work) {
    at(
        place,
        () -> {
          work.run();
          return place;
        });
  }
}
