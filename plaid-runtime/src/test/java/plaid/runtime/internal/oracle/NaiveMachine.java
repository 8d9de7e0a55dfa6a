package plaid.runtime.internal.oracle;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import plaid.runtime.internal.oracle.Syntax.Action;
import plaid.runtime.internal.oracle.Syntax.Assign;
import plaid.runtime.internal.oracle.Syntax.Block;
import plaid.runtime.internal.oracle.Syntax.Change;
import plaid.runtime.internal.oracle.Syntax.Declaration;
import plaid.runtime.internal.oracle.Syntax.Expr;
import plaid.runtime.internal.oracle.Syntax.Freeze;
import plaid.runtime.internal.oracle.Syntax.Hold;
import plaid.runtime.internal.oracle.Syntax.Kind;
import plaid.runtime.internal.oracle.Syntax.Member;
import plaid.runtime.internal.oracle.Syntax.Named;
import plaid.runtime.internal.oracle.Syntax.Operation;
import plaid.runtime.internal.oracle.Syntax.Put;
import plaid.runtime.internal.oracle.Syntax.Remove;
import plaid.runtime.internal.oracle.Syntax.Rename;
import plaid.runtime.internal.oracle.Syntax.Specialized;
import plaid.runtime.internal.oracle.Syntax.Statement;
import plaid.runtime.internal.oracle.Syntax.With;

/**
 * Runs statements by the {@link Rules}. A state value is its syntax and the variables that it saw,
 * and it is evaluated anew into a tree at every use.
 */
final class NaiveMachine implements Machine {
  private final Program program;
  private final Effects effects = new Effects();
  private final Map<String, Node> objects = new HashMap<>();
  private final Map<String, StateValue> states = new HashMap<>();

  /** Builds a tree, given the way to run an initialiser. */
  private interface Recipe {
    Node build(Function<Member, String> initializers);
  }

  /** The tag is that of a {@code state} declaration, which a member can be aimed at. */
  private record StateValue(String tag, Recipe recipe) {}

  NaiveMachine(Program program) {
    this.program = program;
    Program.OBJECTS.forEach(name -> objects.put(name, new Node(null)));
    Program.HELD.forEach(name -> states.put(name, freeze(new Node(null))));
    program.topLevel().forEach(declaration -> declare(declaration, 0));
    program.local().forEach(declaration -> declare(declaration, 0));
  }

  @Override
  public void run(Statement statement, String target, String argument, int step) {
    states.put(
        Syntax.ARGUMENT,
        objects.containsKey(argument) ? freeze(objects.get(argument)) : states.get(argument));
    if (statement instanceof Change change) {
      Node result = evaluate(change.state(), step).build(effects::run);
      if (change.action() == Action.UPDATE) {
        result = Rules.update(objects.get(target), result);
      }
      Rules.check(result);
      objects.put(target, result);
    } else if (statement instanceof Hold hold) {
      states.put(hold.variable(), new StateValue(null, evaluate(hold.state(), step)));
    } else if (statement instanceof Freeze freeze) {
      states.put(freeze.variable(), freeze(objects.get(target)));
    } else if (statement instanceof Assign assign) {
      Rules.assign(objects.get(target), assign.field(), Effects.assigned(step).toString());
    } else {
      program.local().forEach(declaration -> declare(declaration, step));
    }
  }

  private static StateValue freeze(Node object) {
    Node snapshot = object.copy();
    return new StateValue(null, initializers -> snapshot.copy());
  }

  /** A specialisation that cannot be done is refused here, before any initialiser runs. */
  private Recipe evaluate(Expr state, int step) {
    Scope scope = new Scope(Map.copyOf(states), step);
    scope.build(state, member -> "not run");
    return initializers -> scope.build(state, initializers);
  }

  private void declare(Declaration declaration, int step) {
    Scope scope = new Scope(Map.copyOf(states), step);
    String tag = declaration.tagged() ? Machine.tag(declaration.name(), step) : null;
    Recipe recipe =
        declaration.tagged()
            ? initializers -> scope.buildState(declaration, tag, initializers)
            : initializers -> scope.build(declaration.body(), initializers);
    states.put(declaration.name(), new StateValue(tag, recipe));
  }

  private record Scope(Map<String, StateValue> states, int step) {
    Node buildState(Declaration declaration, String tag, Function<Member, String> initializers) {
      Node state = new Node(tag);
      Node tree = new Node(null);
      if (declaration.parent() == null) {
        tree.pieces.add(state);
      } else {
        tree = build(declaration.parent(), initializers);
        for (Slot slot : tree.everywhere()) {
          if (slot.set && slot.onEntering == null) {
            slot.onEntering = tag;
          }
        }
        ((Node) tree.pieces.get(0)).leaf().currentCase = state;
      }
      // Choice: what the body sets is part of the definition, and is not set again when kept.
      state.pieces.addAll(build(declaration.body(), initializers).copy().pieces);
      return tree;
    }

    Node build(Expr state, Function<Member, String> initializers) {
      Node tree = new Node(null);
      if (state instanceof Named named) {
        tree = states.get(named.name()).recipe().build(initializers);
      } else if (state instanceof Block block) {
        for (Member member : block.members()) {
          tree.pieces.add(slot(member, initializers));
        }
      } else if (state instanceof With with) {
        for (Expr part : with.parts()) {
          tree.pieces.addAll(build(part, initializers).pieces);
        }
      } else if (state instanceof Specialized specialized) {
        tree = build(specialized.base(), initializers);
        for (Operation operation : specialized.operations()) {
          apply(operation, tree, initializers);
        }
      }
      return tree;
    }

    private void apply(Operation operation, Node tree, Function<Member, String> initializers) {
      if (operation instanceof Put put) {
        String aim = put.aim() == null ? null : states.get(put.aim()).tag();
        Rules.specialize(tree, aim, slot(put.member(), initializers));
      } else if (operation instanceof Remove remove) {
        Rules.remove(tree, remove.name());
      } else if (operation instanceof Rename rename) {
        Rules.rename(tree, rename.from(), rename.to());
      }
    }

    private Slot slot(Member member, Function<Member, String> initializers) {
      String value =
          switch (member.definition()) {
            case ABSTRACT -> null;
            case CONSTANT -> Effects.constant(member);
            case COMPUTED, RISKY ->
                member.kind() == Kind.METHOD
                    ? Effects.captured(member, step)
                    : initializers.apply(member);
          };
      return new Slot(member.name(), member.kind(), value != null, member.override(), value);
    }
  }

  @Override
  public Effects effects() {
    return effects;
  }

  @Override
  public View view(String name) {
    Node object = objects.get(name);
    Map<String, String> members = new TreeMap<>();
    for (Slot declared : object.everywhere()) {
      Slot slot = Rules.live(object, declared.name);
      String shown = slot.kind == Kind.METHOD ? View.method(slot.value) : slot.value;
      members.put(slot.name, slot.value != null ? shown : View.ABSTRACT);
    }
    List<String> tags = object.tags();
    return new View(
        tags.stream().map(tag -> tag.substring(0, tag.indexOf('#'))).toList(),
        tags.stream().sorted().toList(),
        members);
  }
}
