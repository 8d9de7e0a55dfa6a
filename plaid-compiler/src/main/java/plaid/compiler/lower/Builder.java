package plaid.compiler.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Value;
import plaid.compiler.resolve.Variable;
import plaid.compiler.syntax.Declaration;
import plaid.runtime.internal.model.Privates;

/**
 * The routine that is being built, and those around it. It collects statements, keeps operands in
 * their order of evaluation, and notes which variables cross from one routine into another.
 */
final class Builder {
  /** Deeper values are cut into statements, for the reader's sake and for javac's stack. */
  private static final int DEEPEST_VALUE = 6;

  private final Map<Variable, Local> locals = new HashMap<>();
  private final Map<Local, Draft> owners = new HashMap<>();
  private @Nullable Draft draft;
  private List<Statement> out = new ArrayList<>();

  /** A routine under construction. */
  static final class Draft {
    final @Nullable Draft outer;
    final String name;
    final Local self;
    final Declaration.@Nullable Method method;
    final Set<Local> captures = new LinkedHashSet<>();

    /** The Java parameters, if the routine's own are copied from them on each pass of a loop. */
    final List<Local> incoming = new ArrayList<>();

    boolean loops;

    private Draft(@Nullable Draft outer, Header header) {
      this.outer = outer;
      this.name = header.name();
      this.self = header.self();
      this.method = header.method();
    }
  }

  /**
   * What a routine is, apart from its body.
   *
   * @param method the method that it is, if it is one
   */
  record Header(
      Routine.Kind kind,
      String name,
      String signature,
      Declaration.@Nullable Method method,
      Local self,
      List<Local> parameters) {
    static Header of(Routine.Kind kind, String name, String signature, Local... parameters) {
      return new Header(
          kind, name, signature, null, new Local("self", Rep.OBJECT, false), List.of(parameters));
    }
  }

  Draft current() {
    return Objects.requireNonNull(draft);
  }

  Routine routine(Header header, Runnable body) {
    Draft inner = new Draft(draft, header);
    draft = inner;
    owners.put(header.self(), inner);
    for (Local parameter : header.parameters()) {
      owners.put(parameter, inner);
      inner.incoming.add(new Local(parameter.name(), Rep.OBJECT, true));
    }
    List<Statement> statements = collect(body);
    draft = inner.outer;

    List<Local> parameters = header.parameters();
    if (inner.loops || parameters.stream().anyMatch(Local::isCell)) {
      for (int i = 0; i < parameters.size(); i++) {
        statements.add(
            i, new Statement.Declare(parameters.get(i), new Value.Read(inner.incoming.get(i)), 0));
      }
      parameters = inner.incoming;
    }
    statements = inner.loops ? List.of(new Statement.Loop(statements)) : statements;
    return new Routine(
        header.kind(),
        header.name(),
        header.signature(),
        header.self(),
        parameters,
        List.copyOf(inner.captures),
        statements,
        null);
  }

  /** The statements that an action emits. */
  List<Statement> collect(Runnable action) {
    List<Statement> outer = out;
    List<Statement> inner = new ArrayList<>();
    out = inner;
    action.run();
    out = outer;
    return inner;
  }

  void emit(Statement statement) {
    out.add(statement);
  }

  Local local(Variable variable) {
    return locals.computeIfAbsent(
        variable, v -> new Local(v.name().text(), Rep.OBJECT, v.isAssigned()));
  }

  /** Lets a variable stand for another local while an action runs. */
  void alias(Variable variable, Local local, Runnable action) {
    Local own = local(variable);
    locals.put(variable, local);
    action.run();
    locals.put(variable, own);
  }

  Local declare(Local local, @Nullable Value value, int line) {
    owners.put(local, current());
    emit(new Statement.Declare(local, value, line));
    return local;
  }

  /** A variable for a result that branches will assign. */
  Local result() {
    return declare(new Local("result", Rep.OBJECT, false), null, 0);
  }

  Value read(Local local) {
    capture(local);
    return new Value.Read(local);
  }

  void assign(Local local, Value value, int line) {
    capture(local);
    emit(new Statement.Assign(local, value, line));
  }

  private void capture(Local local) {
    Draft owner = owners.get(local);
    for (Draft user = current(); user != owner; user = Objects.requireNonNull(user.outer)) {
      user.captures.add(local);
      local.markCaptured();
    }
  }

  /** Evaluates a value now, unless it will be the same later. */
  Value stable(Value value, int line) {
    return value.isStable() ? value : new Value.Read(declare(temporary(value), value, line));
  }

  /** Evaluates a value now, unless it is a constant or a variable. */
  Value atom(Value value, int line) {
    return value instanceof Value.Read ? value : stable(value, line);
  }

  /** Gives a call a statement of its own, so that the arithmetic around it can be repeated. */
  Value apart(Value value, int line) {
    return value instanceof Value.Invoke || value instanceof Value.DirectCall
        ? stable(value, line)
        : value;
  }

  private static Local temporary(Value value) {
    return Local.temporary(
        value instanceof Value.MemberRead read ? Privates.nameOf(read.name()) : "t", value.rep());
  }

  void deliver(Value value, Destination destination, int line) {
    if (destination instanceof Destination.Into into) {
      assign(into.local(), value, line);
    } else if (destination instanceof Destination.Return) {
      emit(new Statement.Return(value, line));
    } else if (!value.isQuiet()) {
      emit(new Statement.Evaluate(value, line));
    }
  }

  /** Starts the operands of something on a line. */
  Operands operands(int line) {
    return new Operands(line);
  }

  private static int depth(Value value) {
    return 1 + value.operands().stream().mapToInt(Builder::depth).max().orElse(0);
  }

  /**
   * Operands in order. They stay nested in one Java expression where they can. When one needs
   * statements, those before it are evaluated first, into variables.
   */
  final class Operands {
    private final int line;
    private final List<Value> values = new ArrayList<>();
    private int settled;

    private Operands(int line) {
      this.line = line;
    }

    Operands add(int ownLine, Supplier<Value> operand) {
      List<Value> result = new ArrayList<>();
      List<Statement> statements =
          collect(
              () -> {
                Value value = operand.get();
                // An error is reported at its statement's line, so another line needs its own.
                boolean apart =
                    !value.isQuiet() && (ownLine != line || depth(value) > DEEPEST_VALUE);
                result.add(apart ? stable(value, ownLine) : value);
              });
      if (!statements.isEmpty()) {
        for (; settled < values.size(); settled++) {
          values.set(settled, stable(values.get(settled), line));
        }
        out.addAll(statements);
      }
      values.addAll(result);
      return this;
    }

    List<Value> values() {
      return List.copyOf(values);
    }
  }
}
