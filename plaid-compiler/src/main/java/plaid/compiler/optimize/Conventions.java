package plaid.compiler.optimize;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
 * Decides which methods take or return numbers unboxed.
 *
 * <p>A top-level method has a convention of its own. A state's method is called by name, so it can
 * only return its result unboxed, through an entry that all code has and that boxes unless it is
 * overridden.
 */
final class Conventions {
  /** The runtime's {@code Code} has those entries for so many arguments. */
  private static final int MOST_ARGUMENTS = 3;

  private final NumberHints hints;
  private final Map<TopLevel.Source, Convention> functions = new HashMap<>();
  private final Map<List<Object>, Rep> methods = new HashMap<>();

  Conventions(Map<TopLevel.Source, Value> program, NumberHints hints) {
    this.hints = hints;
    program.forEach(
        (declared, value) ->
            Trees.mapRoutines(
                value,
                routine -> {
                  Convention convention = choose(routine);
                  if (convention != null && routine.kind() == Routine.Kind.FUNCTION) {
                    functions.put(declared, convention);
                  } else if (convention != null) {
                    methods.putIfAbsent(
                        List.of(Flows.memberName(routine), routine.parameters().size()),
                        convention.result());
                  }
                  return routine;
                }));
  }

  /** The convention of a routine in a top-level declaration, if it has one. */
  @Nullable Convention of(Routine routine, TopLevel.Source declared) {
    return routine.kind() == Routine.Kind.FUNCTION ? functions.get(declared) : choose(routine);
  }

  @Nullable Convention of(TopLevel.Source function) {
    return functions.get(function);
  }

  /** How a call is best asked for its result. */
  Rep resultOf(Value call) {
    if (call instanceof Value.DirectCall direct) {
      Convention convention = functions.get(direct.function());
      return convention == null ? Rep.OBJECT : convention.result();
    }
    return call instanceof Value.Invoke invoke
            && invoke.code() instanceof Value.MethodLookup method
            && !hints.readsElement(call)
            && !hints.readsSize(call)
        ? methods.getOrDefault(List.of(method.name(), invoke.arguments().size()), Rep.OBJECT)
        : Rep.OBJECT;
  }

  private @Nullable Convention choose(Routine routine) {
    boolean isFunction = routine.kind() == Routine.Kind.FUNCTION;
    if ((!isFunction && routine.kind() != Routine.Kind.METHOD)
        || routine.parameters().size() > (isFunction ? Code.MAX_DIRECT_ARITY : MOST_ARGUMENTS)
        || !Unboxing.appliesTo(routine)) {
      return null;
    }
    Usage usage = new Usage(routine, hints);
    Set<Local> gaining = isFunction ? usage.gaining() : Set.of();
    List<Rep> parameters =
        routine.parameters().stream()
            .map(local -> gaining.contains(local) ? hints.of(new Value.Read(local)) : Rep.OBJECT)
            .toList();
    // A result that is no number is passed on the side, which is slow, so none may be expected.
    List<Value> results =
        usage.results().stream()
            .filter(
                value ->
                    !(value instanceof Value.Operation thrown
                        && thrown.intrinsic() == Intrinsic.NO_MATCH))
            .toList();
    boolean yieldsNumbers = results.stream().allMatch(value -> hints.of(value) != Rep.OBJECT);
    Convention convention =
        new Convention(parameters, yieldsNumbers ? hints.of(results) : Rep.OBJECT);
    return convention.isUnboxed() ? convention : null;
  }
}
