package plaid.runtime.internal;

import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Unit;
import plaid.runtime.internal.value.Writer;

/**
 * The definition of a module object's member. The value is not in the object: it is a top-level
 * declaration of the module's package, or an import. The definition stays with the member when that
 * is renamed or composed, which is how a module finds its own members again.
 */
final class ModuleMember extends Code {
  /** What the member stands for. */
  enum Role {
    DECLARATION,
    IMPORT,
    INITIALIZER
  }

  static final String INITIALIZE = "initializeModule";

  final ModuleInstance module;
  final Role role;
  final String name;

  ModuleMember(ModuleInstance module, Role role, String name) {
    this.module = module;
    this.role = role;
    this.name = name;
  }

  Object value() {
    return role == Role.IMPORT ? module.defaultImport(name) : module.declaration(name).get();
  }

  Reader reader() {
    return new Reader() {
      @Override
      public Object read(Object receiver) {
        return value();
      }
    };
  }

  Writer writer() {
    return new Writer() {
      @Override
      public void write(Object receiver, Object value) {
        module.declaration(name).set(value);
      }
    };
  }

  @Override
  public int arity() {
    return role == Role.INITIALIZER ? 0 : ANY_ARITY;
  }

  @Override
  public String signature() {
    return name + "()";
  }

  @Override
  protected Object adapt(Object self, Object[] arguments) {
    if (role != Role.INITIALIZER) {
      return Members.callable(value(), name).apply(Unit.VALUE, arguments);
    } else if (arguments.length > 0) {
      return super.adapt(self, arguments);
    }
    module.initialize((Instance) self);
    return Unit.VALUE;
  }
}
