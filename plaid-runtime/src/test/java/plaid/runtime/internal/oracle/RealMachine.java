package plaid.runtime.internal.oracle;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import plaid.runtime.AssignmentException;
import plaid.runtime.CompositionException;
import plaid.runtime.MissingMemberException;
import plaid.runtime.PlaidObject;
import plaid.runtime.internal.CompiledFile;
import plaid.runtime.internal.DoubleWrite;
import plaid.runtime.internal.FieldRead;
import plaid.runtime.internal.FieldWrite;
import plaid.runtime.internal.LongWrite;
import plaid.runtime.internal.MethodCache;
import plaid.runtime.internal.Patterns;
import plaid.runtime.internal.State;
import plaid.runtime.internal.TestFile;
import plaid.runtime.internal.oracle.Lowered.Scope;
import plaid.runtime.internal.oracle.Refusal.Reason;
import plaid.runtime.internal.oracle.Syntax.Action;
import plaid.runtime.internal.oracle.Syntax.Assign;
import plaid.runtime.internal.oracle.Syntax.Block;
import plaid.runtime.internal.oracle.Syntax.Change;
import plaid.runtime.internal.oracle.Syntax.Declaration;
import plaid.runtime.internal.oracle.Syntax.Expr;
import plaid.runtime.internal.oracle.Syntax.Freeze;
import plaid.runtime.internal.oracle.Syntax.Hold;
import plaid.runtime.internal.oracle.Syntax.Statement;
import plaid.runtime.internal.value.Code;

/**
 * Runs statements on the runtime, through the calls that generated code makes. As there, each
 * statement keeps its form and each name its site, so a statement that runs again meets the caches.
 */
final class RealMachine implements Machine {
  private final CompiledFile file = new TestFile();
  private final Program program;
  private final Effects effects = new Effects();
  private final Map<String, Object> variables = new HashMap<>();
  private final Map<String, Object> patterns = new TreeMap<>();
  private final Map<String, Caches> sites = new HashMap<>();
  private final Map<Statement, Lowered> statements = new HashMap<>();
  private final Map<Declaration, Lowered> declarations = new HashMap<>();

  RealMachine(Program program) {
    this.program = program;
    Program.NAMES.forEach(name -> sites.put(name, new Caches(file, name)));
    Lowered empty = new Lowered(file, new Block(List.of()), true);
    Scope scope = new Scope(variables, effects, 0);
    Program.OBJECTS.forEach(name -> variables.put(name, empty.act(Action.NEW, null, scope)));
    Program.HELD.forEach(name -> variables.put(name, empty.state(scope)));
    program.topLevel().forEach(declaration -> declare(declaration, true, 0));
    program.local().forEach(declaration -> declare(declaration, false, 0));
  }

  @Override
  public void run(Statement statement, String target, String argument, int step) {
    variables.put(Syntax.ARGUMENT, variables.get(argument));
    try {
      run(statement, target, new Scope(variables, effects, step));
    } catch (CompositionException e) {
      throw new Refusal(reason(e));
    } catch (MissingMemberException e) {
      throw new Refusal(Reason.MISSING_MEMBER);
    } catch (AssignmentException e) {
      throw new Refusal(Reason.NOT_A_VAR);
    }
  }

  private void run(Statement statement, String target, Scope scope) {
    Object object = variables.get(target);
    if (statement instanceof Change change) {
      Object result =
          lower(change, change.state(), change.inLine()).act(change.action(), object, scope);
      if (change.action() == Action.NEW) {
        variables.put(target, result);
      }
    } else if (statement instanceof Hold hold) {
      variables.put(hold.variable(), lower(hold, hold.state(), false).state(scope));
    } else if (statement instanceof Freeze freeze) {
      variables.put(freeze.variable(), State.freeze(object));
    } else if (statement instanceof Assign assign) {
      assign(object, sites.get(assign.field()), Effects.assigned(scope.step()));
    } else {
      program.local().forEach(declaration -> declare(declaration, false, scope.step()));
    }
  }

  private static void assign(Object object, Caches field, Object value) {
    if (value instanceof Long number) {
      field.longWrite().to(object, number, value);
    } else if (value instanceof Double number) {
      field.doubleWrite().to(object, number, value);
    } else {
      field.write().to(object, value);
    }
  }

  /**
   * What generated code has for a name. They see every object, and so go through all their stages.
   */
  private record Caches(
      String name,
      FieldRead read,
      MethodCache method,
      FieldWrite write,
      LongWrite longWrite,
      DoubleWrite doubleWrite) {
    Caches(CompiledFile file, String name) {
      this(
          name,
          new FieldRead(file, name),
          new MethodCache(file, name),
          new FieldWrite(file, name),
          new LongWrite(file, name),
          new DoubleWrite(file, name));
    }
  }

  private Lowered lower(Statement statement, Expr state, boolean inLine) {
    return statements.computeIfAbsent(statement, key -> new Lowered(file, state, inLine));
  }

  private void declare(Declaration declaration, boolean topLevel, int step) {
    String name = declaration.name();
    Lowered lowered = declarations.computeIfAbsent(declaration, key -> new Lowered(file, key));
    Map<String, Object> captured = new HashMap<>(variables);
    State state =
        declaration.tagged()
            ? State.tagged(file, "test." + name, name, topLevel)
            : State.untagged(name, topLevel);
    Code rightHandSide =
        TestFile.routine(
            tag -> {
              captured.put(Scope.TAG, tag);
              return lowered.state(new Scope(captured, effects, step));
            });
    variables.put(name, State.define(state, rightHandSide));
    if (declaration.tagged()) {
      patterns.put(Machine.tag(name, step), state);
    }
  }

  /** These refusals share a class, so only the message tells them apart. */
  private static Reason reason(CompositionException refusal) {
    String message = refusal.getMessage();
    if (message.startsWith("conflicting members")) {
      return Reason.CONFLICT;
    } else if (message.contains("has no such member")) {
      return Reason.NO_SUCH_NAME;
    } else if (message.contains("does not include")) {
      return Reason.NO_SUCH_STATE;
    } else if (message.contains("twice")) {
      return Reason.REPEATED_TAG;
    }
    throw refusal;
  }

  @Override
  public Effects effects() {
    return effects;
  }

  @Override
  public View view(String name) {
    Object object = variables.get(name);
    Map<String, String> members = new TreeMap<>();
    for (Caches site : sites.values()) {
      try {
        Object value = site.read().of(object);
        members.put(
            site.name(),
            value instanceof Code
                ? View.method(site.method().of(object).call0(object))
                : value.toString());
      } catch (MissingMemberException e) {
        if (e.getMessage().contains("abstract")) {
          members.put(site.name(), View.ABSTRACT);
        }
      }
    }
    return new View(
        ((PlaidObject) object).states(),
        patterns.keySet().stream()
            .filter(tag -> Patterns.matches(object, patterns.get(tag)))
            .toList(),
        members);
  }
}
