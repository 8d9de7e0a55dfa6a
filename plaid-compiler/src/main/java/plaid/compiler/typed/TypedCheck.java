package plaid.compiler.typed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import plaid.compiler.load.PlaidPackages;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.resolve.StateSymbol;
import plaid.compiler.source.CompilerBug;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Type.Permission;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.ObjectValue;

/**
 * Checks that no member can be missing, by the annotations.
 *
 * <p>Three invariants carry the guarantee. An object in a state has a definition of every member
 * that the state declares, and the definition keeps the declaration's promises. An object changes
 * its states only through its one unique reference, so what any other reference knows stays true.
 * And a call changes only the dimensions that its signature names, so the caller keeps the rest.
 *
 * <p>A body is checked against the signatures of what it calls, with one refinement: {@link Habits}
 * lets a caller keep all that it knows of a receiver which the method neither changes nor keeps.
 * Rounds start from the best assumption, and are repeated until no body contradicts it.
 */
public final class TypedCheck {
  private final Program program;

  private TypedCheck(Program program) {
    this.program = program;
  }

  /** Checks the units. More are loaded if an annotation names a state in a further file. */
  public static void check(
      PlaidPackages packages, Resolution resolution, Consumer<Diagnostic> report) {
    Habits habits = new Habits();
    while (true) {
      List<SourceUnit> units = List.copyOf(packages.units());
      int version = habits.version();
      Program program = new Program(packages, resolution, habits);
      new TypedCheck(program).check(units);
      if (version == habits.version() && units.size() == packages.units().size()) {
        program.problems.all().forEach(report);
        return;
      }
    }
  }

  private void check(List<SourceUnit> units) {
    List<Declaration> declarations =
        units.stream().flatMap(unit -> unit.tree().declarations().stream()).toList();
    Map<StateSymbol, List<Slot>> states = new LinkedHashMap<>();
    for (Declaration declaration : declarations) {
      List<Slot> written = new ArrayList<>();
      if (declaration instanceof Declaration.State state && collect(state, written)) {
        StateSymbol symbol = program.resolution.states().symbol(state);
        states.put(symbol, written);
        if (symbol.isTagged()) {
          program.hierarchy.add(Objects.requireNonNull(valueOf(symbol).soleDimension()));
        }
      }
    }
    if (program.problems.count() > 0) {
      return; // What the refused states hold is unknown, so any other error might follow from them.
    }
    states.forEach(this::place);
    states.forEach(
        (symbol, written) ->
            CompilerBug.runAt(
                symbol.declaration().name().span(), () -> checkState(symbol, written)));
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Method method) {
        CompilerBug.runAt(method.name().span(), () -> Bodies.topLevel(program, method));
      } else if (declaration instanceof Declaration.Field field) {
        CompilerBug.runAt(field.name().span(), () -> program.global(field));
      }
    }
    program.families.check();
  }

  private ObjectValue valueOf(StateSymbol symbol) {
    return program.resolution.states().of(symbol).value();
  }

  private boolean collect(Declaration.State state, List<Slot> written) {
    Span span = state.name().span();
    if (state.modifiers().contains(Declaration.Modifier.SYNCHRONIZED)) {
      program.problems.notCovered(
          span, "synchronized states", "compile this package without --typed");
    } else if (!state.typeParameters().isEmpty()) {
      program.problems.notCovered(span, "type parameters", "name a state, or use dyn");
    }
    return (state.parent() == null || program.compositions.collect(state.parent(), written))
        && (state.body() == null || program.compositions.collect(state.body(), written));
  }

  private void place(StateSymbol symbol, List<Slot> written) {
    ObjectValue value = valueOf(symbol);
    List<Placed> members = Placed.in(value);
    program.compositions.place(written, members, program.hierarchy.view(value.tags()));
    if (symbol.declaration().modifiers().contains(Declaration.Modifier.IMMUTABLE)) {
      written.forEach(slot -> slot.permission = Permission.IMMUTABLE);
    }
    Dimension own = symbol.isTagged() ? value.soleDimension() : null;
    if (own != null) {
      program.families.relate(own.root(), value.tags());
      for (Placed placed : members) {
        if (placed.holder() == own.leaf()) {
          program.families.add(placed, own.root(), Families.Origin.DECLARATION);
        }
      }
    }
  }

  private void checkState(StateSymbol symbol, List<Slot> written) {
    Expressions code = new Expressions(program, new Flow(program, null, null));
    written.forEach(slot -> Sites.initialize(program, code, slot));
    Sites.checkMembers(program, written, Placed.in(valueOf(symbol)), null);
  }
}
