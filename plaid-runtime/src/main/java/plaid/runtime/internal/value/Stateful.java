package plaid.runtime.internal.value;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.MissingMemberException;
import plaid.runtime.PlaidObject;

/**
 * An object made by {@code new}, as the layers below the object model see it. It is a class because
 * ruling out an interface takes the JVM a search.
 */
public abstract class Stateful implements PlaidObject {
  /** The concrete method, or function in a field, that the present state has under this name. */
  public abstract @Nullable Code findMethod(String name);

  /** The error for a call of a member that the present state lacks. */
  public abstract MissingMemberException missingMethod(String name);

  /** The Java interfaces that the present state implements. */
  public abstract List<Class<?>> interfaces();

  /** The elements of a {@code Pair} or a {@code Tuple}, and null for any other object. */
  public abstract Object @Nullable [] tupleElements();

  /** The most specific states, such as {@code Open with Loud}; empty if there are no tags. */
  public abstract String stateNames();

  /** Whether it defines {@code ==} but not {@code hashCode}. */
  public abstract boolean hasEqualityWithoutHash();
}
