package plaid.compiler.resolve;

import java.util.Locale;
import java.util.function.Consumer;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.Expr;
import plaid.runtime.internal.description.PackageDescription.Kind;

/** Notes what assignments change, and refuses those whose target can never change. */
final class Assignments {
  private final Resolution resolution;
  private final Consumer<Diagnostic> report;

  Assignments(Resolution resolution, Consumer<Diagnostic> report) {
    this.resolution = resolution;
    this.report = report;
  }

  /** Takes a target that has been resolved. */
  void to(Expr target) {
    Binding binding = resolution.binding(target);
    String name =
        target instanceof Expr.Select select ? select.name().text() : target.span().text();
    if (binding instanceof Binding.Local local) {
      Variable variable = local.variable();
      variable.markAssigned();
      if (!variable.isMutable()) {
        refuse(target, name, variable.state() != null ? Kind.STATE : Kind.VAL);
      }
    } else if (binding instanceof Binding.Global global
        && global.declaration().kind() != Kind.VAR) {
      refuse(target, name, global.declaration().kind());
    } else if (binding instanceof Binding.JavaType || binding instanceof Binding.Namespace) {
      report.accept(
          Diagnostic.error(
              target.span(),
              "cannot assign "
                  + name
                  + ": it is a "
                  + (binding instanceof Binding.JavaType ? "Java class" : "package")));
    } else if (binding instanceof Binding.Mention mention) {
      resolution.needFrames.add(mention.user());
    }
  }

  private void refuse(Expr target, String name, Kind kind) {
    Diagnostic error =
        Diagnostic.error(
            target.span(),
            "cannot assign " + name + ": it is a " + kind.name().toLowerCase(Locale.ROOT));
    report.accept(
        kind == Kind.VAL ? error.withHint("declare it with var if it is meant to change") : error);
  }
}
