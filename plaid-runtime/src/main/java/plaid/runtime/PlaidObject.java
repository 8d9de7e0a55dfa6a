package plaid.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Plaid object, as Java sees it.
 *
 * <p>Values are converted as they cross. Into Plaid, {@code null} becomes {@code unit}, every
 * integral type an Integer, {@code float} a Float64 and {@code char} a string. Out of Plaid, {@code
 * unit} is {@code null}, and an Integer is the smallest of {@link Integer}, {@link Long} and {@link
 * java.math.BigInteger} that holds it.
 *
 * <p>{@code equals}, {@code hashCode} and {@code toString} go to the object's {@code ==}, {@code
 * hashCode} and {@code toString}. Only the runtime implements this interface.
 */
public interface PlaidObject {
  /**
   * Calls a method, or the function that a field holds.
   *
   * @throws MissingMemberException if the object's present state has no such member
   */
  @Nullable Object invoke(String name, @Nullable Object... arguments);

  /**
   * Reads a field.
   *
   * @throws MissingMemberException if the object's present state has no such member
   */
  @Nullable Object get(String name);

  /**
   * Assigns a {@code var} field.
   *
   * @throws MissingMemberException if the object's present state has no such member
   * @throws AssignmentException if the member is not a {@code var}
   */
  void set(String name, @Nullable Object value);

  /** Tells whether the object is in a state, given by its simple or its qualified name. */
  boolean isIn(String state);

  /**
   * The simple names of the states that the object is in now, in every dimension. A state comes
   * before the dimensions nested in it, and those come before its case.
   */
  List<String> states();

  /**
   * Views the object as a Java interface. Each call goes to the method of that name in the state
   * that the object is in at the time.
   */
  <T> T as(Class<T> javaInterface);
}
