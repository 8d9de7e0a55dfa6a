package plaid.runtime.internal.binding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plaid.runtime.MissingMemberException;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Stateful;

/** A Plaid object whose methods and interfaces a test changes by hand. */
final class FakeObject extends Stateful {
  final Map<String, Code> methods = new HashMap<>();
  List<Class<?>> interfaces;
  private Object[] elements;

  FakeObject(Class<?>... interfaces) {
    this.interfaces = List.of(interfaces);
  }

  static FakeObject tuple(Object... elements) {
    FakeObject tuple = new FakeObject();
    tuple.elements = Fakes.plaid(elements);
    return tuple;
  }

  FakeObject with(String name, int arity, Fakes.Body body) {
    methods.put(name, Fakes.fn(arity, body));
    return this;
  }

  @Override
  public Code findMethod(String name) {
    return methods.get(name);
  }

  @Override
  public MissingMemberException missingMethod(String name) {
    return new MissingMemberException(name + " is not available");
  }

  @Override
  public List<Class<?>> interfaces() {
    return interfaces;
  }

  @Override
  public Object[] tupleElements() {
    return elements;
  }

  @Override
  public String stateNames() {
    return "Fake";
  }

  @Override
  public Object invoke(String name, Object... arguments) {
    if (!methods.containsKey(name)) {
      throw missingMethod(name);
    }
    return JavaValues.toJava(methods.get(name).apply(this, Fakes.plaid(arguments)));
  }

  @Override
  public Object get(String name) {
    return "field " + name;
  }

  @Override
  public void set(String name, Object value) {
    throw missingMethod(name);
  }

  @Override
  public boolean isIn(String state) {
    return states().contains(state);
  }

  @Override
  public List<String> states() {
    return List.of(stateNames());
  }

  @Override
  public <T> T as(Class<T> javaInterface) {
    return JavaValues.view(this, javaInterface);
  }

  @Override
  public String toString() {
    return "a fake";
  }

  @Override
  public boolean hasEqualityWithoutHash() {
    return false;
  }
}
