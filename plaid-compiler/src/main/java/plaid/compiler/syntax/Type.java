package plaid.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Span;

/** A type annotation. It never changes what a program does. */
public sealed interface Type {
  Span span();

  /** What a reference may do to its object. */
  enum Permission {
    UNIQUE,
    IMMUTABLE,
    SHARED,
    FULL,
    PURE,
    NONE
  }

  /** {@code void} or {@code unit}. */
  record Nothing(Span span) implements Type {}

  /** {@code dyn} or {@code dynamic}. */
  record Dynamic(Span span) implements Type {}

  /** {@code [local] [Permission] [?] Shape {with Shape}}. */
  record Reference(
      @Nullable Permission permission,
      boolean local,
      boolean optional,
      List<Shape> shapes,
      Span span)
      implements Type {}

  /** {@code [callonce] (Change, ...) [Env] -> Type}. */
  record Arrow(
      boolean callOnce,
      List<Change> parameters,
      List<Signature.Parameter> environment,
      Type result,
      Span span)
      implements Type {}

  /** {@code before}, or {@code before >> after}. */
  record Change(Type before, @Nullable Type after) {}

  /** What an object is said to have. */
  sealed interface Shape {}

  /** A state or a Java class, by name. */
  record Nominal(List<Name> path, List<Type> arguments) implements Shape {}

  /** Abstract fields and methods in braces. */
  record Structural(List<Declaration> members) implements Shape {}
}
