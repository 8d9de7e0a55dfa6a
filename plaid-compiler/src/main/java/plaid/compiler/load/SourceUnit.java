package plaid.compiler.load;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plaid.compiler.parse.Entries;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.SourceFile;
import plaid.compiler.syntax.CompilationUnit;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Name;

/** A parsed file, with its top-level names. */
public final class SourceUnit {
  private static final String PACKAGE_FILE = "package";

  private final CompilationUnit tree;
  private final String packageName;
  private final Map<String, TopLevel.Source> declarations = new LinkedHashMap<>();
  private final List<Diagnostic> problems;

  SourceUnit(CompilationUnit tree, List<Diagnostic> syntaxErrors) {
    this.tree = tree;
    this.packageName = Name.join(tree.packageName());
    this.problems = new ArrayList<>(syntaxErrors);
    tree.declarations().forEach(this::declare);
  }

  private void declare(Declaration declaration) {
    Name name = declaration.name();
    if (!(declaration instanceof Declaration.Field
        || declaration instanceof Declaration.Method
        || declaration instanceof Declaration.State)) {
      problems.add(
          Diagnostic.error(
              name.span(), "a trait operation belongs in a specialisation, as in S { ... }"));
      return;
    }
    boolean isPublic = isPackageFile() || name.text().equals(tree.source().stem());
    TopLevel.Source first =
        declarations.putIfAbsent(name.text(), new TopLevel.Source(this, declaration, isPublic));
    if (first != null) {
      problems.add(
          Diagnostic.error(name.span(), name.text() + " is already declared in this file")
              .withHint(
                  "the first declaration is on line " + first.declaration().name().span().line()));
    }
  }

  public CompilationUnit tree() {
    return tree;
  }

  public SourceFile source() {
    return tree.source();
  }

  public String packageName() {
    return packageName;
  }

  /** Whether this file is in the package, as far as private fields go. */
  public boolean sharesPrivatesWith(String otherPackage) {
    return packageName.equals(otherPackage)
        || (packageName.startsWith(Entries.PACKAGE_PREFIX)
            && otherPackage.startsWith(Entries.PACKAGE_PREFIX));
  }

  /** Whether this is {@code package.plaid}, all of whose declarations are public. */
  public boolean isPackageFile() {
    return tree.source().stem().equals(PACKAGE_FILE);
  }

  public Collection<TopLevel.Source> declarations() {
    return declarations.values();
  }

  List<TopLevel.Source> publicDeclarations() {
    return declarations.values().stream().filter(TopLevel.Source::isPublic).toList();
  }

  public TopLevel.@Nullable Source declaration(String name) {
    return declarations.get(name);
  }

  /** The declaration of this name, if the file is in the package and keeps the name to itself. */
  Optional<TopLevel.Source> fileLocal(String inPackage, String name) {
    return Optional.ofNullable(declaration(name))
        .filter(declared -> packageName.equals(inPackage) && !declared.isPublic());
  }

  /** What is wrong with the file. It is reported only if the file turns out to be needed. */
  List<Diagnostic> problems() {
    return problems;
  }
}
