package plaid.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;

/**
 * Looks up where a variable's array keeps its elements when the variable is assigned, rather than
 * at each use in a loop. The runtime empties that place if the array ever changes state, so a stale
 * one only fails.
 */
final class Slabs {
  private final Map<Local, Local> slabs = new LinkedHashMap<>();

  /** A variable that is only a copy, made to keep operands in order, and what it is a copy of. */
  private final Map<Local, Local> copies = new HashMap<>();

  Slabs(Routine routine, NumberHints hints) {
    Set<Local> fetched = new HashSet<>();
    List<Local> used = new ArrayList<>();
    Trees.forEachStatement(
        routine.body(),
        statement -> {
          if (statement instanceof Statement.Fetch fetch) {
            fetched.add(fetch.local());
          } else if (statement instanceof Statement.Declare declare
              && declare.value() instanceof Value.Read source) {
            copies.put(declare.local(), source.local());
          } else if (statement instanceof Statement.Loop loop) {
            Trees.forEachStatement(
                loop.body(),
                inner ->
                    Trees.values(inner)
                        .forEach(
                            value -> Trees.forEachValue(value, each -> note(each, hints, used))));
          }
        });
    for (Local array : used) {
      Stream.of(array, copies.getOrDefault(array, array))
          .filter(
              local ->
                  !local.isCell()
                      && !fetched.contains(local)
                      && hints.of(new Value.Read(local)) == Rep.OBJECT)
          .forEach(local -> slabs.putIfAbsent(local, new Local(local.name(), Rep.SLAB, true)));
    }
  }

  private static void note(Value value, NumberHints hints, List<Local> used) {
    boolean usesArray =
        hints.readsElement(value) || hints.writesElement(value) || hints.readsSize(value);
    if (usesArray
        && value instanceof Value.Invoke call
        && call.self() instanceof Value.Read array) {
      used.add(array.local());
    }
  }

  /** Where the elements of a receiver are. */
  Value of(Value array) {
    Local slab = array instanceof Value.Read read ? slabs.get(read.local()) : null;
    return slab != null ? new Value.Read(slab) : Intrinsic.SLAB_OF.of(array);
  }

  /** What must start a routine. */
  List<Statement> prologue(Routine routine) {
    return Stream.of(
            routine.parameters(),
            routine.captures(),
            routine.kind() == Routine.Kind.METHOD ? List.of(routine.self()) : List.<Local>of())
        .flatMap(List::stream)
        .filter(slabs::containsKey)
        .<Statement>map(
            local ->
                new Statement.Declare(Objects.requireNonNull(slabs.get(local)), lookUp(local), 0))
        .toList();
  }

  /**
   * What may precede a loop, so that the JIT loads its arrays once, even those used in a branch.
   */
  List<Statement> before(Statement.Loop loop) {
    Set<Local> used = new LinkedHashSet<>();
    Set<Local> inner = new HashSet<>();
    Trees.forEachStatement(
        loop.body(),
        statement -> {
          if (statement instanceof Statement.Declare declare) {
            inner.add(declare.local());
          }
          Trees.values(statement)
              .forEach(
                  value ->
                      Trees.forEachValue(
                          value,
                          each -> {
                            if (each instanceof Value.Read read
                                && slabs.containsKey(read.local())) {
                              used.add(read.local());
                            }
                          }));
        });
    used.removeAll(inner);
    return used.stream()
        .<Statement>map(
            array -> new Statement.Evaluate(Intrinsic.TOUCH_SLAB.of(of(new Value.Read(array))), 0))
        .toList();
  }

  /** What must follow a statement. */
  Optional<Statement> after(Statement statement) {
    if (statement instanceof Statement.Declare declare && slabs.containsKey(declare.local())) {
      Value source = declare.value();
      Value slab =
          source == null
              ? null
              : source instanceof Value.Read read && slabs.containsKey(read.local())
                  ? of(source)
                  : lookUp(declare.local());
      return Optional.of(new Statement.Declare(slabs.get(declare.local()), slab, 0));
    } else if (statement instanceof Statement.Assign assign && slabs.containsKey(assign.local())) {
      return Optional.of(
          new Statement.Assign(slabs.get(assign.local()), lookUp(assign.local()), 0));
    }
    return Optional.empty();
  }

  private static Value lookUp(Local array) {
    return Intrinsic.SLAB_OF.of(new Value.Read(array));
  }
}
