package plaid.compiler.resolve;

import java.util.function.Supplier;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.load.TopLevel;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Name;
import plaid.compiler.syntax.StateExpr;

/** A {@code state} or {@code stateval} declaration, wherever it stands. */
public final class StateSymbol {
  private final Declaration.State declaration;
  private final SourceUnit unit;
  private final String id;
  private final boolean tagged;
  private final boolean member;
  private final Supplier<Scope> scope;

  /**
   * Describes a declaration.
   *
   * @param scope where its right-hand side is resolved
   */
  StateSymbol(
      Declaration.State declaration, SourceUnit unit, boolean member, Supplier<Scope> scope) {
    this.declaration = declaration;
    this.unit = unit;
    this.member = member;
    this.scope = scope;
    this.tagged = declaration.tagged() && !(member && onlyNames(declaration));
    this.id = idOf(declaration, unit);
  }

  /**
   * A member {@code state n = A with B;} gives a name to states that exist, and makes no new one.
   */
  private static boolean onlyNames(Declaration.State declaration) {
    StateExpr body = declaration.body();
    return declaration.parent() == null
        && body != null
        && StateExpr.partsOf(body).stream().noneMatch(part -> part instanceof StateExpr.Members);
  }

  /** A public state's id does not depend on its file, since other packages store it. */
  @SuppressWarnings("ReferenceEquality") // Nodes are compared by identity.
  private static String idOf(Declaration.State declaration, SourceUnit unit) {
    Name name = declaration.name();
    String qualified =
        unit.packageName().isEmpty() ? name.text() : unit.packageName() + "." + name.text();
    TopLevel.Source topLevel = unit.declaration(name.text());
    String file = "@" + unit.source().stem().replace('.', '_');
    if (topLevel != null && topLevel.declaration() == declaration) {
      return topLevel.isPublic() ? qualified : qualified + file;
    }
    return qualified + file + ":" + name.span().line() + ":" + name.span().column();
  }

  public Declaration.State declaration() {
    return declaration;
  }

  public SourceUnit unit() {
    return unit;
  }

  public String name() {
    return declaration.name().text();
  }

  /** The id of its tag. */
  public String id() {
    return id;
  }

  public boolean isTagged() {
    return tagged;
  }

  /** Whether it is a member of another state, so that a specialisation may replace it. */
  boolean isMember() {
    return member;
  }

  Scope scope() {
    return scope.get();
  }
}
