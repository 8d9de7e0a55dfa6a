package plaid.compiler.optimize;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Convention;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;
import plaid.runtime.internal.value.Code;

/**
 * Decides which methods and functions take or return numbers unboxed.
 *
 * <p>A top-level method has a convention of its own. Other code is reached through the entries of
 * the runtime's {@code Code}, which box unless they are overridden. So all the routines that one
 * call may reach, a {@link Flows#family}, share a convention, and a wrong guess costs only a box.
 */
final class Conventions {
  private final NumberHints hints;
  private final Map<TopLevel.Source, Convention> functions = new HashMap<>();
  private final Map<Object, Convention> families = new HashMap<>();

  Conventions(Map<TopLevel.Source, Value> program, NumberHints hints) {
    this.hints = hints;
    program.forEach(
        (declared, value) ->
            Trees.mapRoutines(
                value,
                routine -> {
                  note(routine, declared);
                  return routine;
                }));
    functions.values().removeIf(convention -> !convention.isUnboxed());
    families.values().removeIf(convention -> !convention.isUnboxed());
  }

  private void note(Routine routine, TopLevel.Source declared) {
    if (!Unboxing.appliesTo(routine)) {
      return;
    }
    Object family = hints.family(routine);
    if (routine.kind() == Routine.Kind.FUNCTION
        && routine.parameters().size() <= Code.MAX_DIRECT_ARITY) {
      functions.put(declared, suited(routine));
    } else if (family != null) {
      families.merge(family, suited(routine), Conventions::shared);
    }
  }

  /** One routine that gains is enough for a parameter, but all must agree on the result. */
  private static Convention shared(Convention one, Convention other) {
    List<Rep> parameters =
        IntStream.range(0, one.parameters().size())
            .mapToObj(
                i ->
                    one.parameters().get(i) == Rep.LONG || other.parameters().get(i) == Rep.LONG
                        ? Rep.LONG
                        : Rep.OBJECT)
            .toList();
    return new Convention(parameters, one.result() == other.result() ? one.result() : Rep.OBJECT);
  }

  /** The convention of a routine in a top-level declaration, if it has one. */
  @Nullable Convention of(Routine routine, TopLevel.Source declared) {
    return routine.kind() == Routine.Kind.FUNCTION
        ? functions.get(declared)
        : Unboxing.appliesTo(routine) ? families.get(hints.family(routine)) : null;
  }

  /** The convention that a call is best made by, if there is one. */
  @Nullable Convention of(Value call) {
    if (call instanceof Value.DirectCall direct) {
      return functions.get(direct.function());
    }
    boolean usesArray =
        hints.readsElement(call) || hints.writesElement(call) || hints.readsSize(call);
    return usesArray || NumericCall.of(call) != null ? null : families.get(hints.family(call));
  }

  /** How a call is best asked for its result. */
  Rep resultOf(Value call) {
    Convention convention = of(call);
    return convention == null ? Rep.OBJECT : convention.result();
  }

  private Convention suited(Routine routine) {
    Usage usage = new Usage(routine, hints);
    Set<Local> gaining = usage.gaining();
    boolean takesFloats = routine.kind() == Routine.Kind.FUNCTION;
    List<Rep> parameters =
        routine.parameters().stream()
            .map(local -> gaining.contains(local) ? hints.of(new Value.Read(local)) : Rep.OBJECT)
            .map(rep -> rep == Rep.DOUBLE && !takesFloats ? Rep.OBJECT : rep)
            .toList();
    // A result that is no number is passed on the side, which is slow, so none may be expected.
    List<Value> results =
        usage.results().stream()
            .filter(
                value ->
                    !(value instanceof Value.Operation thrown
                        && thrown.intrinsic() == Intrinsic.NO_MATCH))
            .toList();
    return new Convention(
        parameters,
        results.stream().allMatch(hints::isOnlyNumber) ? hints.of(results) : Rep.OBJECT);
  }
}
