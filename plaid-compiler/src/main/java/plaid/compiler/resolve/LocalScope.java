package plaid.compiler.resolve;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The locals of a block, or the parameters of a function. It grows as declarations are passed. */
final class LocalScope extends Scope {
  private final Map<String, Variable> variables = new HashMap<>();
  private final boolean defers;
  private boolean damaged;

  LocalScope(Scope parent, boolean defers) {
    super(parent);
    this.defers = defers;
  }

  void declare(Variable variable) {
    variables.put(variable.name().text(), variable);
  }

  void markDamaged() {
    damaged = true;
  }

  @Override
  @Nullable Binding find(String name, boolean deferred) {
    Variable variable = variables.get(name);
    return variable == null ? null : new Binding.Local(variable);
  }

  @Override
  Collection<String> names() {
    return variables.keySet();
  }

  @Override
  boolean defers() {
    return defers;
  }

  @Override
  boolean isDamaged() {
    return damaged;
  }
}
