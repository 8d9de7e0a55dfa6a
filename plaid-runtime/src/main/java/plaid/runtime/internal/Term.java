package plaid.runtime.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of a state expression, with holes for its inputs, which are numbered left to right.
 */
public sealed interface Term {
  /** A state that is an input. */
  static Term operand() {
    return new Operand();
  }

  static Term members(Entry... entries) {
    return new Members(List.of(entries));
  }

  static Term specialize(Term base, Entry... entries) {
    return new Specialization(base, List.of(entries));
  }

  static Term with(Term... parts) {
    return new Composition(List.of(parts));
  }

  /** A root state. Its first input is its tag. */
  static Term root(Term body) {
    return new Declaration(null, body);
  }

  /** A case of another state. Its first input is its tag. */
  static Term caseOf(Term parent, Term body) {
    return new Declaration(parent, body);
  }

  /** See {@link #operand}. */
  record Operand() implements Term {}

  /** See {@link #members}. */
  record Members(List<Entry> entries) implements Term {}

  /** See {@link #specialize}. */
  record Specialization(Term base, List<Entry> entries) implements Term {}

  /** See {@link #with}. */
  record Composition(List<Term> parts) implements Term {}

  /** See {@link #caseOf}. */
  record Declaration(@Nullable Term parent, Term body) implements Term {}
}
