package plaid.compiler.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Member;

/**
 * The fixed part of a state expression. It mirrors the runtime's {@code Term}, which it is emitted
 * as.
 */
public sealed interface StateTerm {
  /** The largest {@link Trees#size(StateTerm)} that one Java expression builds. */
  int LARGEST_IN_LINE = 200;

  /** A state that is an input. */
  record Operand() implements StateTerm {}

  /** A block of members. */
  record Members(List<Item> items) implements StateTerm {}

  /** {@code base { items }}. */
  record Specialization(StateTerm base, List<Item> items) implements StateTerm {}

  /** Parts joined by {@code with}. */
  record Composition(List<StateTerm> parts) implements StateTerm {}

  /** A tagged state. Its tag is the first input. */
  record Tagged(@Nullable StateTerm parent, StateTerm body) implements StateTerm {}

  /** One entry of a block. */
  sealed interface Item {}

  /** {@code remove name}. */
  record Removal(String name) implements Item {}

  /** A {@code rename}, an {@code alias} or an {@code access}, whose new name is a key. */
  record Naming(String operation, String name, String newName) implements Item {}

  /**
   * A member.
   *
   * @param aimed whether an input names the state that it goes into
   * @param hidden whether it is declared private here
   * @param openKeys those that a method uses
   */
  record Definition(
      String name,
      Member.Kind kind,
      boolean override,
      boolean aimed,
      boolean hidden,
      List<String> openKeys,
      Origin origin)
      implements Item {
    Definition from(Origin newOrigin) {
      return new Definition(name, kind, override, aimed, hidden, openKeys, newOrigin);
    }
  }

  /** Where a member's value comes from. */
  sealed interface Origin {}

  /** Nowhere. */
  record Abstract() implements Origin {}

  /** A constant, or a method that captures nothing. */
  record Fixed(Value value) implements Origin {}

  /** An input. */
  record Given() implements Origin {}

  /** An input that is an initialiser, and needs nothing of its object. */
  record Independent() implements Origin {}

  /** An input that is an initialiser, which mentions these fields. */
  record Computed(List<String> mentions, boolean isState) implements Origin {}

  /** The site, which computes it in line. */
  record Supplied() implements Origin {}
}
