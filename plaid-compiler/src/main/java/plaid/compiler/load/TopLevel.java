package plaid.compiler.load;

import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.runtime.internal.description.PackageDescription.Export;
import plaid.runtime.internal.description.PackageDescription.Kind;

/** A top-level declaration of some package. */
public sealed interface TopLevel {
  String packageName();

  String name();

  Kind kind();

  /** Whether its value is always the same, and can be had at any time with no effect. */
  default boolean isLasting() {
    boolean ofLibrary = this instanceof Compiled && packageName().startsWith("plaid.");
    return kind() == Kind.METHOD || kind() == Kind.STATE || (kind() == Kind.VAL && ofLibrary);
  }

  default String qualifiedName() {
    return packageName().isEmpty() ? name() : packageName() + "." + name();
  }

  /** One in this compilation. There is one object for each, so it can be a key. */
  final class Source implements TopLevel {
    private final SourceUnit unit;
    private final Declaration declaration;
    private final boolean isPublic;

    Source(SourceUnit unit, Declaration declaration, boolean isPublic) {
      this.unit = unit;
      this.declaration = declaration;
      this.isPublic = isPublic;
    }

    public SourceUnit unit() {
      return unit;
    }

    public Declaration declaration() {
      return declaration;
    }

    /** Where its name stands. */
    public Span place() {
      return declaration.name().span();
    }

    public boolean isPublic() {
      return isPublic;
    }

    @Override
    public String packageName() {
      return unit.packageName();
    }

    @Override
    public String name() {
      return declaration.name().text();
    }

    @Override
    public Kind kind() {
      if (declaration instanceof Declaration.Field field) {
        return field.specifier() == Declaration.Specifier.VAR ? Kind.VAR : Kind.VAL;
      }
      return declaration instanceof Declaration.Method ? Kind.METHOD : Kind.STATE;
    }
  }

  /** One that is known from a compiled package's description. */
  record Compiled(String packageName, Export export) implements TopLevel {
    @Override
    public String name() {
      return export.name();
    }

    @Override
    public Kind kind() {
      return export.kind();
    }
  }
}
