package plaid.runtime.internal.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import plaid.runtime.internal.Assembly;
import plaid.runtime.internal.CompiledFile;
import plaid.runtime.internal.Entry;
import plaid.runtime.internal.Form;
import plaid.runtime.internal.PlanCache;
import plaid.runtime.internal.Proto;
import plaid.runtime.internal.Term;
import plaid.runtime.internal.TestFile;
import plaid.runtime.internal.oracle.Syntax.Action;
import plaid.runtime.internal.oracle.Syntax.Block;
import plaid.runtime.internal.oracle.Syntax.Declaration;
import plaid.runtime.internal.oracle.Syntax.Definition;
import plaid.runtime.internal.oracle.Syntax.Expr;
import plaid.runtime.internal.oracle.Syntax.Kind;
import plaid.runtime.internal.oracle.Syntax.Member;
import plaid.runtime.internal.oracle.Syntax.Named;
import plaid.runtime.internal.oracle.Syntax.Operation;
import plaid.runtime.internal.oracle.Syntax.Put;
import plaid.runtime.internal.oracle.Syntax.Remove;
import plaid.runtime.internal.oracle.Syntax.Rename;
import plaid.runtime.internal.oracle.Syntax.Specialized;
import plaid.runtime.internal.oracle.Syntax.With;

/** A state expression, turned into a form and the calls that the compiler would emit for it. */
final class Lowered {
  private static final int SUPPLIED_DIRECTLY = 4;

  private final boolean inLine;
  private final List<Function<Scope, Object>> inputs = new ArrayList<>();
  private final List<Pending> pending = new ArrayList<>();
  private final Term term;
  private final Form form;
  private final PlanCache plans;
  private int operands;

  /** What the code at the site can see. A declaration's own tag is the variable {@link #TAG}. */
  record Scope(Map<String, Object> variables, Effects effects, int step) {
    static final String TAG = "tag";
  }

  /** A member that the site computes itself, after the initialisers of so many operands. */
  private record Pending(Member member, int operandsBefore) {}

  Lowered(CompiledFile file, Expr state, boolean inLine) {
    this.inLine = inLine;
    this.term = term(state);
    this.form = Form.of(file, term);
    this.plans = new PlanCache(file);
  }

  Lowered(CompiledFile file, Declaration state) {
    this.inLine = false;
    if (state.tagged()) {
      input(Scope.TAG);
      this.term =
          state.parent() == null
              ? Term.root(term(state.body()))
              : Term.caseOf(term(state.parent()), term(state.body()));
    } else {
      this.term = term(state.body());
    }
    this.form = Form.of(file, term);
    this.plans = new PlanCache(file);
  }

  Object state(Scope scope) {
    return form.state(proto(scope));
  }

  Object act(Action action, Object target, Scope scope) {
    Proto proto =
        term instanceof Term.Operand ? Proto.of(inputs.get(0).apply(scope)) : proto(scope);
    Assembly assembly =
        switch (action) {
          case NEW -> proto.beginCreate();
          case UPDATE -> proto.beginUpdate(target);
          case REPLACE -> proto.beginReplace(target);
        };
    Object[] supplied = new Object[pending.size()];
    int operandsRun = 0;
    for (int i = 0; i < supplied.length; i++) {
      Pending next = pending.get(i);
      if (next.member().kind() == Kind.METHOD) {
        supplied[i] = closure(next.member(), scope);
        continue;
      }
      if (next.operandsBefore() > operandsRun) {
        assembly = assembly.runTo(i);
        operandsRun = next.operandsBefore();
      }
      supplied[i] = scope.effects().run(next.member());
    }
    return finish(assembly, action, target, supplied);
  }

  private Object finish(Assembly assembly, Action action, Object target, Object[] supplied) {
    boolean direct = supplied.length <= SUPPLIED_DIRECTLY;
    Object[] s = Arrays.copyOf(supplied, SUPPLIED_DIRECTLY);
    return switch (action) {
      case NEW ->
          direct ? plans.create(assembly, s[0], s[1], s[2], s[3]) : assembly.create(supplied);
      case UPDATE ->
          direct
              ? plans.update(assembly, target, s[0], s[1], s[2], s[3])
              : assembly.update(target, supplied);
      case REPLACE -> assembly.replace(target, supplied);
    };
  }

  private Proto proto(Scope scope) {
    Object[] values = inputs.stream().map(input -> input.apply(scope)).toArray();
    return switch (values.length) {
      case 0 -> form.proto();
      case 1 -> form.proto(values[0]);
      case 2 -> form.proto(values[0], values[1]);
      default -> form.proto(values);
    };
  }

  private Term term(Expr state) {
    if (state instanceof Named named) {
      input(named.name());
      operands++;
      return Term.operand();
    } else if (state instanceof Block block) {
      return Term.members(block.members().stream().map(this::entry).toArray(Entry[]::new));
    } else if (state instanceof Specialized specialized) {
      return Term.specialize(
          term(specialized.base()),
          specialized.operations().stream().map(this::entry).toArray(Entry[]::new));
    }
    return Term.with(((With) state).parts().stream().map(this::term).toArray(Term[]::new));
  }

  private void input(String variable) {
    inputs.add(scope -> scope.variables().get(variable));
  }

  private Entry entry(Operation operation) {
    if (operation instanceof Remove remove) {
      return Entry.remove(remove.name());
    } else if (operation instanceof Rename rename) {
      return Entry.rename(rename.from(), rename.to());
    }
    Put put = (Put) operation;
    if (put.aim() == null) {
      return entry(put.member());
    }
    input(put.aim());
    return entry(put.member()).aimed();
  }

  private Entry entry(Member member) {
    Entry entry =
        switch (member.kind()) {
          case VAL -> Entry.val(member.name());
          case VAR -> Entry.var(member.name());
          case FIELD -> Entry.field(member.name());
          case METHOD -> Entry.method(member.name());
        };
    return define(member.override() ? entry.override() : entry, member);
  }

  private Entry define(Entry entry, Member member) {
    boolean method = member.kind() == Kind.METHOD;
    if (member.definition() == Definition.ABSTRACT) {
      return entry;
    } else if (member.definition() == Definition.CONSTANT) {
      String value = Effects.constant(member);
      return method ? entry.code(TestFile.method(value)) : entry.constant(value);
    } else if (inLine) {
      pending.add(new Pending(member, operands));
      return entry.supplied();
    } else if (method) {
      inputs.add(scope -> closure(member, scope));
      return entry.value();
    }
    inputs.add(scope -> TestFile.routine(fields -> scope.effects().run(member)));
    return entry.computed();
  }

  private static Object closure(Member method, Scope scope) {
    return TestFile.method(Effects.captured(method, scope.step()));
  }
}
