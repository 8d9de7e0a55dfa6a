package plaid.runtime.internal;

import java.util.List;
import plaid.runtime.CompositionException;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.model.TraitOperations;

/** Java interfaces in state positions. An object implements one while it has the marking member. */
final class JavaInterfaces {
  private static final ClassValue<Proto> AS_PART =
      new ClassValue<>() {
        @Override
        protected Proto computeValue(Class<?> type) {
          return proto(marker(type));
        }
      };

  private static final ClassValue<Proto> AS_ROOT =
      new ClassValue<>() {
        @Override
        protected Proto computeValue(Class<?> type) {
          Tag tag = new Tag(type.getName(), type.getSimpleName(), type, false);
          return proto(TraitOperations.declare(tag, null, marker(type)));
        }
      };

  private JavaInterfaces() {}

  /** After {@code with}, an interface has no tag, so any number of states may bring it. */
  static Proto asPart(Class<?> type) {
    return AS_PART.get(type);
  }

  /** After {@code case of}, it is the root of a dimension, whose cases exclude one another. */
  static Proto asRoot(Class<?> type) {
    return AS_ROOT.get(type);
  }

  private static ObjectValue marker(Class<?> type) {
    if (!type.isInterface()) {
      throw new CompositionException(
          type.getTypeName()
              + " is a Java class, and only a Java interface can be part of a state"
              + "\nto make an instance, write "
              + type.getSimpleName()
              + ".new(...)");
    }
    return ObjectValue.of(
        Member.of(type.getName(), Member.Kind.INTERFACE, false, false).defined(type));
  }

  private static Proto proto(ObjectValue value) {
    return new Proto(new Template(value, List.of(), Lifetime.RUNTIME), new Object[0]);
  }
}
