package plaid.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import plaid.compiler.syntax.CompilationUnit;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Declaration.Modifier;
import plaid.compiler.syntax.Declaration.Specifier;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;
import plaid.compiler.syntax.Signature;
import plaid.compiler.syntax.StateExpr;
import plaid.compiler.syntax.Type;

/** Prints a syntax tree on one line, close to its source but with every grouping shown. */
final class TreePrinter {
  private TreePrinter() {}

  static String unit(CompilationUnit unit) {
    List<String> parts = new ArrayList<>();
    if (!unit.packageName().isEmpty()) {
      parts.add("package " + Name.join(unit.packageName()));
    }
    unit.imports()
        .forEach(i -> parts.add("import " + Name.join(i.path()) + when(i.wildcard(), ".*")));
    unit.declarations().forEach(d -> parts.add(declaration(d)));
    return String.join("; ", parts) + when(unit.damaged(), " DAMAGED");
  }

  static String statements(Expr.Block block) {
    return join(block.statements(), "; ", TreePrinter::expr);
  }

  static String expr(Expr expr) {
    if (expr instanceof Expr.Literal e) {
      return e.value() instanceof String text ? '"' + text + '"' : e.value().toString();
    } else if (expr instanceof Expr.Identifier e) {
      return e.name().text();
    } else if (expr instanceof Expr.This) {
      return "this";
    } else if (expr instanceof Expr.Select e) {
      return expr(e.receiver()) + "." + e.name().text();
    } else if (expr instanceof Expr.Call e) {
      return expr(e.callee()) + "(" + join(e.arguments(), ", ", TreePrinter::expr) + ")";
    } else if (expr instanceof Expr.Infix e) {
      return "(" + expr(e.left()) + " " + e.operator().text() + " " + expr(e.right()) + ")";
    } else if (expr instanceof Expr.Prefix e) {
      return "(" + e.operator().text() + expr(e.operand()) + ")";
    } else if (expr instanceof Expr.Assign e) {
      String operator = ifPresent("", e.operator(), Name::text);
      return "(set " + expr(e.target()) + " " + operator + "= " + expr(e.value()) + ")";
    } else if (expr instanceof Expr.Tuple e) {
      return "tuple(" + join(e.elements(), ", ", TreePrinter::expr) + ")";
    } else if (expr instanceof Expr.Block e) {
      return "{" + statements(e) + "}";
    } else if (expr instanceof Expr.Fn e) {
      return "(fn" + signature(e.signature()) + " => " + expr(e.body()) + ")";
    } else if (expr instanceof Expr.New e) {
      return "(new " + state(e.state()) + join(e.updates(), "", u -> " @ " + state(u)) + ")";
    } else if (expr instanceof Expr.Change e) {
      String arrow = (e.replace() ? " <<- " : " <- ") + when(e.shorthand(), "short ");
      return "(change " + expr(e.target()) + arrow + state(e.state()) + ")";
    } else if (expr instanceof Expr.StateValue e) {
      return "value" + state(e.state());
    } else if (expr instanceof Expr.Freeze e) {
      return "(freeze " + expr(e.operand()) + ")";
    } else if (expr instanceof Expr.Match e) {
      return "(match " + expr(e.subject()) + cases(e.cases()) + ")";
    } else if (expr instanceof Expr.Try e) {
      String cleanup = ifPresent(" finally ", e.cleanup(), TreePrinter::expr);
      return "(try " + expr(e.body()) + cases(e.cases()) + cleanup + ")";
    } else if (expr instanceof Expr.Cast e) {
      return "(cast " + expr(e.operand()) + ": " + type(e.type()) + ")";
    } else if (expr instanceof Expr.LocalVariable e) {
      return declaration(e.declaration());
    } else if (expr instanceof Expr.LocalState e) {
      return declaration(e.declaration());
    }
    return "ERROR";
  }

  private static String cases(List<Expr.Case> cases) {
    return join(
        cases,
        "",
        c ->
            (c.pattern() == null ? " default" : " case " + expr(c.pattern()))
                + ifPresent(" ", c.binder(), Name::text)
                + " "
                + expr(c.body()));
  }

  private static String state(StateExpr state) {
    if (state instanceof StateExpr.Members s) {
      return "["
          + join(s.declarations(), "; ", TreePrinter::declaration)
          + when(s.damaged(), " DAMAGED")
          + "]";
    } else if (state instanceof StateExpr.Specialization s) {
      return state(s.base()) + state(s.members());
    } else if (state instanceof StateExpr.Composition s) {
      return "<" + join(s.parts(), " with ", TreePrinter::state) + ">";
    }
    return expr(((StateExpr.Operand) state).value());
  }

  private static String declaration(Declaration declaration) {
    String name = declaration.name().text();
    if (declaration instanceof Declaration.Field d) {
      return modifiers(d.modifiers())
          + (d.specifier() == Specifier.NONE ? "" : lower(d.specifier()) + " ")
          + owner(d.owner())
          + name
          + ifPresent(": ", d.type(), TreePrinter::type)
          + ifPresent(" = ", d.initializer(), TreePrinter::expr);
    } else if (declaration instanceof Declaration.Method d) {
      return modifiers(d.modifiers())
          + "method "
          + owner(d.owner())
          + name
          + signature(d.signature())
          + ifPresent(" ", d.body(), TreePrinter::expr);
    } else if (declaration instanceof Declaration.State d) {
      return modifiers(d.modifiers())
          + (d.tagged() ? "state " : "stateval ")
          + name
          + typeParameters(d.typeParameters())
          + ifPresent(" of ", d.parent(), TreePrinter::state)
          + ifPresent(" = ", d.body(), TreePrinter::state);
    } else if (declaration instanceof Declaration.Rename d) {
      return "rename " + name + " " + d.newName().text();
    } else if (declaration instanceof Declaration.Alias d) {
      return "alias " + name + " " + d.newName().text();
    } else if (declaration instanceof Declaration.Access d) {
      return "access " + name + " " + d.newName().text();
    }
    return "remove " + name;
  }

  private static String owner(Expr owner) {
    return owner == null ? "" : expr(owner) + "::";
  }

  private static String modifiers(Set<Modifier> modifiers) {
    return join(List.copyOf(modifiers), "", m -> lower(m) + " ");
  }

  private static String signature(Signature signature) {
    return typeParameters(signature.typeParameters())
        + "("
        + join(signature.parameters(), ", ", TreePrinter::parameter)
        + ")"
        + environment(signature.environment())
        + ifPresent(": ", signature.result(), TreePrinter::type);
  }

  private static String typeParameters(List<Signature.TypeParameter> parameters) {
    String inside =
        join(
            parameters,
            ", ",
            p -> p.name().text() + ifPresent(" of ", p.bound(), TreePrinter::type));
    return when(!parameters.isEmpty(), "<" + inside + ">");
  }

  private static String environment(List<Signature.Parameter> entries) {
    return when(!entries.isEmpty(), "[" + join(entries, ", ", TreePrinter::parameter) + "]");
  }

  private static String parameter(Signature.Parameter parameter) {
    return parameter.name().text() + ifPresent(": ", parameter.change(), TreePrinter::change);
  }

  private static String change(Type.Change change) {
    return type(change.before()) + ifPresent(" >> ", change.after(), TreePrinter::type);
  }

  private static String type(Type type) {
    if (type instanceof Type.Reference t) {
      return when(t.local(), "LOCAL ")
          + (t.permission() == null ? "" : t.permission() + " ")
          + when(t.optional(), "?")
          + join(t.shapes(), " & ", TreePrinter::shape);
    } else if (type instanceof Type.Arrow t) {
      return when(t.callOnce(), "ONCE ")
          + "("
          + join(t.parameters(), ", ", TreePrinter::change)
          + ")"
          + environment(t.environment())
          + " -> "
          + type(t.result());
    }
    return type instanceof Type.Nothing ? "VOID" : "DYN";
  }

  private static String shape(Type.Shape shape) {
    if (shape instanceof Type.Nominal s) {
      String arguments = join(s.arguments(), ", ", TreePrinter::type);
      return Name.join(s.path()) + when(!arguments.isEmpty(), "<" + arguments + ">");
    }
    return "[" + join(((Type.Structural) shape).members(), "; ", TreePrinter::declaration) + "]";
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static String when(boolean condition, String text) {
    return condition ? text : "";
  }

  private static <T> String ifPresent(String before, T node, Function<T, String> print) {
    return node == null ? "" : before + print.apply(node);
  }

  private static <T> String join(List<T> nodes, String separator, Function<T, String> print) {
    return nodes.stream().map(print).collect(Collectors.joining(separator));
  }
}
