package plaid.runtime.internal.value;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.MissingMemberException;
import plaid.runtime.PlaidObject;

/** An object made by {@code new}, as the layers below the object model see it. */
public interface Stateful extends PlaidObject {
  /** The concrete method, or function in a field, that the present state has under this name. */
  @Nullable Code findMethod(String name);

  /** The error for a call of a member that the present state lacks. */
  MissingMemberException missingMethod(String name);

  /** The Java interfaces that the present state implements. */
  List<Class<?>> interfaces();

  /** The elements of a {@code Pair} or a {@code Tuple}, and null for any other object. */
  Object @Nullable [] tupleElements();

  /** The most specific states, such as {@code Open with Loud}; empty if there are no tags. */
  String stateNames();
}
