package plaid.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters of a method or a function, with whatever annotations were written. */
public record Signature(
    List<TypeParameter> typeParameters,
    List<Parameter> parameters,
    List<Parameter> environment,
    @Nullable Type result) {

  /**
   * A parameter, or an entry of the environment in square brackets. An entry for the receiver is
   * named {@code this}, whether or not that was written.
   */
  public record Parameter(Type.@Nullable Change change, Name name) {}

  /** {@code T}, {@code type T} or {@code type T case of Bound}. */
  public record TypeParameter(Name name, @Nullable Type bound) {}
}
