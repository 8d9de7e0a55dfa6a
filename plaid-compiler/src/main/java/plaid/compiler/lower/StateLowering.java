package plaid.compiler.lower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.StateTerm;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Value;
import plaid.compiler.ir.Value.Action;
import plaid.compiler.resolve.Binding;
import plaid.compiler.resolve.KnownStates;
import plaid.compiler.resolve.StateSymbol;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.StateExpr;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.Tag;

/**
 * Lowers state expressions to a fixed term and its inputs.
 *
 * <p>A field's initialiser is in general a routine, which the runtime calls each time the state is
 * used. At a {@code new} or {@code <-}, where the state is used exactly once, the initialisers run
 * in line instead and the site supplies their values, so that nothing is allocated for them.
 */
final class StateLowering {
  private final Lowering lowering;

  StateLowering(Lowering lowering) {
    this.lowering = lowering;
  }

  /** Makes a declared state's value, which is not yet defined. */
  Value allocate(Declaration.State state, boolean topLevel) {
    StateSymbol symbol = lowering.resolution.states().symbol(state);
    Value name = new Value.Immediate(symbol.name());
    Value lasting = new Value.Immediate(topLevel);
    return symbol.isTagged()
        ? (state.modifiers().contains(Declaration.Modifier.SYNCHRONIZED)
                ? Intrinsic.MONITOR_STATE
                : Intrinsic.TAGGED_STATE)
            .of(new Value.ThisFile(), new Value.Immediate(symbol.id()), name, lasting)
        : Intrinsic.UNTAGGED_STATE.of(name, lasting);
  }

  /** Gives a declared state its right-hand side. */
  Value define(Declaration.State state, Value allocated) {
    StateSymbol symbol = lowering.resolution.states().symbol(state);
    Builder code = lowering.code;
    int line = state.name().span().line();
    Local tag = new Local("tag", Rep.OBJECT, false);
    Runnable body =
        () -> {
          Walk walk = new Walk(symbol.name(), false, line);
          if (symbol.isTagged()) {
            walk.inputs.add(line, () -> code.read(tag));
          }
          StateTerm parent = state.parent() == null ? null : walk.term(state.parent());
          StateTerm own =
              state.body() == null ? new StateTerm.Members(List.of()) : walk.term(state.body());
          StateTerm term = symbol.isTagged() ? new StateTerm.Tagged(parent, own) : own;
          code.deliver(new Value.StateOf(term, walk.inputs.values()), Destination.RETURN, line);
        };
    Routine rightHandSide =
        code.routine(
            Builder.Header.of(Routine.Kind.INITIALIZER, symbol.name(), symbol.name(), tag), body);
    return Intrinsic.DEFINE_STATE.of(allocated, new Value.Closure(rightHandSide));
  }

  Value firstClass(StateExpr state) {
    Walk walk = new Walk(nameOf(state), false, state.span().line());
    StateTerm term = walk.term(state);
    return new Value.StateOf(term, walk.inputs.values());
  }

  Value create(Expr.New creation) {
    int line = creation.span().line();
    Value object = act(creation.state(), Action.CREATE, Value.Constant.UNIT, line);
    for (StateExpr update : creation.updates()) {
      object = lowering.code.stable(object, line);
      lowering.code.deliver(act(update, Action.UPDATE, object, line), Destination.DISCARD, line);
    }
    return object;
  }

  Value change(Expr.Change change) {
    Value target = lowering.expressions.stable(change.target());
    return act(
        change.state(),
        change.replace() ? Action.REPLACE : Action.UPDATE,
        target,
        change.span().line());
  }

  private Value act(StateExpr state, Action action, Value target, int line) {
    Builder code = lowering.code;
    Walk walk = new Walk(nameOf(state), canRunInLine(state), line);
    StateTerm term = walk.term(state);
    Value assembly = new Value.Begin(term, walk.inputs.values(), action, target);
    List<Value> supplied = new ArrayList<>();
    int operandsRun = 0;
    for (Pending pending : walk.pending) {
      List<Value> result = new ArrayList<>();
      List<Statement> statements =
          code.collect(() -> result.add(code.stable(pending.value().get(), pending.line())));
      // Anything but making a closure may see, or be seen by, the operands' initialisers.
      boolean inert =
          statements.stream()
              .allMatch(
                  s -> s instanceof Statement.Declare d && d.value() instanceof Value.Closure);
      if (!inert && pending.operandsBefore() > operandsRun) {
        assembly = new Value.RunTo(assembly, supplied.size());
        operandsRun = pending.operandsBefore();
      }
      assembly = inert ? assembly : code.stable(assembly, line);
      statements.forEach(code::emit);
      lowering.names.setInline(pending.member(), result.get(0));
      supplied.addAll(result);
    }
    return new Value.Finish(
        assembly,
        action,
        target,
        supplied,
        walk.pending.stream()
            .map(
                pending ->
                    lowering.resolution.states().stored(pending.member()).orElseThrow().name())
            .toList());
  }

  private boolean canRunInLine(StateExpr state) {
    if (state instanceof StateExpr.Members block) {
      return block.declarations().stream().noneMatch(lowering.resolution::needsFrame);
    } else if (state instanceof StateExpr.Specialization specialization) {
      return canRunInLine(specialization.base()) && canRunInLine(specialization.members());
    }
    return !(state instanceof StateExpr.Composition composition)
        || composition.parts().stream().allMatch(this::canRunInLine);
  }

  /** What stack traces call the state of a block that is not part of a declaration. */
  private String nameOf(StateExpr state) {
    List<Tag> leaves = lowering.resolution.states().of(state).value().leaves();
    return leaves.isEmpty() ? "" : leaves.get(0).name();
  }

  /** A value that the site is yet to compute, after the initialisers of so many operands. */
  private record Pending(Declaration member, Supplier<Value> value, int operandsBefore, int line) {}

  /** One pass over a state expression, left to right. */
  private final class Walk {
    private final String stateName;
    private final boolean inLine;
    private final Builder.Operands inputs;
    private final List<Pending> pending = new ArrayList<>();
    private int operands;

    Walk(String stateName, boolean inLine, int line) {
      this.stateName = stateName;
      this.inLine = inLine;
      this.inputs = lowering.code.operands(line);
    }

    StateTerm term(StateExpr state) {
      if (state instanceof StateExpr.Operand operand) {
        input(operand.value());
        operands++;
        return new StateTerm.Operand();
      } else if (state instanceof StateExpr.Members block) {
        return new StateTerm.Members(items(block));
      } else if (state instanceof StateExpr.Specialization specialization) {
        return new StateTerm.Specialization(
            term(specialization.base()), items(specialization.members()));
      }
      return new StateTerm.Composition(StateExpr.partsOf(state).stream().map(this::term).toList());
    }

    private void input(Expr expression) {
      inputs.add(Lowering.line(expression), () -> lowering.expressions.value(expression));
    }

    /** Nested states come first, so that any initialiser of the block can use them. */
    private List<StateTerm.Item> items(StateExpr.Members block) {
      List<Declaration> declarations = block.declarations();
      boolean rearranges =
          declarations.stream().anyMatch(declaration -> KnownStates.member(declaration).isEmpty());
      return declarations.stream()
          .sorted(
              Comparator.comparing(
                  declaration -> rearranges || !(declaration instanceof Declaration.State)))
          .map(this::item)
          .toList();
    }

    private StateTerm.Item item(Declaration declaration) {
      String key = lowering.resolution.states().keyOf(declaration);
      Member member = lowering.resolution.states().stored(declaration).orElse(null);
      if (declaration instanceof Declaration.Remove) {
        return new StateTerm.Removal(declaration.name().text());
      } else if (member == null) {
        String operation = declaration.getClass().getSimpleName().toLowerCase(Locale.ROOT);
        return new StateTerm.Naming(
            operation,
            declaration.name().text(),
            key != null ? key : Declaration.newNameOf(declaration).text());
      }
      Expr owner = Declaration.ownerOf(declaration);
      if (owner != null) {
        input(owner);
      }
      StateTerm.Origin origin = member.concrete() ? origin(declaration) : new StateTerm.Abstract();
      return new StateTerm.Definition(
          member.name(),
          member.kind(),
          member.override(),
          owner != null,
          Declaration.modifiersOf(declaration).contains(Declaration.Modifier.PRIVATE),
          declaration instanceof Declaration.Method method
              ? lowering.resolution.openKeys(method)
              : List.of(),
          origin);
    }

    private StateTerm.Origin origin(Declaration declaration) {
      String name = (stateName.isEmpty() ? "" : stateName + ".") + declaration.name().text();
      int line = declaration.name().span().line();
      if (declaration instanceof Declaration.Method method) {
        Value closure = lowering.calls.member(method, name);
        return ((Value.Closure) closure).routine().captures().isEmpty()
            ? new StateTerm.Fixed(closure)
            : given(method, () -> closure, line);
      } else if (declaration instanceof Declaration.State state) {
        Supplier<Value> value = () -> define(state, allocate(state, false));
        boolean sameForAll =
            !lowering.resolution.states().symbol(state).isTagged()
                && !lowering.resolution.needsFrame(state);
        return inLine || sameForAll
            ? given(state, value, line)
            : computed(
                state, name, () -> lowering.code.deliver(value.get(), Destination.RETURN, line));
      }
      Expr initializer = Objects.requireNonNull(((Declaration.Field) declaration).initializer());
      Value constant = lowering.expressions.constant(Expr.withoutCasts(initializer));
      if (constant != null) {
        lowering.names.setInline(declaration, constant);
        return new StateTerm.Fixed(constant);
      }
      return inLine || isLasting(initializer)
          ? given(
              declaration,
              () -> lowering.expressions.value(initializer),
              Lowering.line(initializer))
          : computed(
              declaration, name, () -> lowering.control.lower(initializer, Destination.RETURN));
    }

    private boolean isLasting(Expr initializer) {
      return lowering.resolution.binding(initializer) instanceof Binding.Global global
          && global.declaration().isLasting();
    }

    /** A value that is computed where the state expression stands. */
    private StateTerm.Origin given(Declaration member, Supplier<Value> value, int line) {
      if (inLine) {
        pending.add(new Pending(member, value, operands, line));
        return new StateTerm.Supplied();
      }
      inputs.add(line, value);
      return new StateTerm.Given();
    }

    private StateTerm.Origin computed(Declaration member, String name, Runnable body) {
      Local fields = new Local("fields", Rep.OBJECT, false);
      List<String> mentions = lowering.names.enterInitializer(member, fields);
      Routine initializer =
          lowering.code.routine(
              Builder.Header.of(Routine.Kind.INITIALIZER, name, name, fields), body);
      inputs.add(0, () -> new Value.Closure(initializer));
      boolean independent = mentions.isEmpty() && !lowering.resolution.needsFrame(member);
      return independent
          ? new StateTerm.Independent()
          : new StateTerm.Computed(List.copyOf(mentions), member instanceof Declaration.State);
    }
  }
}
