package plaid.runtime.internal;

import java.util.function.UnaryOperator;
import plaid.runtime.internal.value.Code;

/** Stands in for a compiled source file, and makes the calls that its code would. */
public final class TestFile extends CompiledFile {
  public TestFile() {
    super("test", "test.plaid");
  }

  /** A top-level {@code state name case of parent { members }}; a root's parent is null. */
  Object state(String name, Object parent, Entry... members) {
    return declare(name, true, parent, members);
  }

  /** The same in a method, where each call makes a fresh tag. */
  Object localState(String name, Object parent, Entry... members) {
    return declare(name, false, parent, members);
  }

  private Object declare(String name, boolean topLevel, Object parent, Entry... members) {
    Term body = Term.members(members);
    Form form = Form.of(this, parent == null ? Term.root(body) : Term.caseOf(Term.operand(), body));
    return State.define(
        State.tagged(this, "test." + name, name, topLevel),
        routine(tag -> form.state(parent == null ? form.proto(tag) : form.proto(tag, parent))));
  }

  static Object newObject(Object state) {
    return Proto.of(state).beginCreate().create(null, null, null, null);
  }

  static void update(Object object, Object state) {
    Proto.of(state).beginUpdate(object).update(object, null, null, null, null);
  }

  static Object read(Object object, String field) {
    return Dispatch.reader(object, Site.of(field)).read(object);
  }

  static void write(Object object, String field, Object value) {
    Dispatch.writer(object, Site.of(field)).write(object, value);
  }

  /** An initialiser, or the right-hand side of a declaration. */
  public static Code routine(UnaryOperator<Object> body) {
    return new Code() {
      @Override
      public int arity() {
        return 1;
      }

      @Override
      public String signature() {
        return "routine(input)";
      }

      @Override
      public Object call1(Object self, Object input) {
        return body.apply(input);
      }
    };
  }

  public static Code method(Object result) {
    return new Code() {
      @Override
      public int arity() {
        return 0;
      }

      @Override
      public String signature() {
        return "method()";
      }

      @Override
      public Object call0(Object self) {
        return result;
      }
    };
  }

  @Override
  protected Object evaluate(int index) {
    throw new AssertionError("the file declares nothing");
  }

  @Override
  protected String[] lines() {
    return new String[0];
  }
}
