package plaid.compiler.parse;

import static plaid.compiler.parse.Places.name;
import static plaid.compiler.parse.Places.names;
import static plaid.compiler.parse.Places.span;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import plaid.compiler.parse.antlr.PlaidParser.ArrowTypeContext;
import plaid.compiler.parse.antlr.PlaidParser.ChangeContext;
import plaid.compiler.parse.antlr.PlaidParser.EntryContext;
import plaid.compiler.parse.antlr.PlaidParser.EnvironmentContext;
import plaid.compiler.parse.antlr.PlaidParser.MembersContext;
import plaid.compiler.parse.antlr.PlaidParser.ParameterContext;
import plaid.compiler.parse.antlr.PlaidParser.PermissionContext;
import plaid.compiler.parse.antlr.PlaidParser.ShapeContext;
import plaid.compiler.parse.antlr.PlaidParser.SignatureContext;
import plaid.compiler.parse.antlr.PlaidParser.TypeContext;
import plaid.compiler.parse.antlr.PlaidParser.TypeParametersContext;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Name;
import plaid.compiler.syntax.Signature;
import plaid.compiler.syntax.Type;

/** Builds type annotations and signatures. */
final class TypeBuilder {
  private final DeclarationBuilder declarations;
  private final SyntaxErrors errors;

  TypeBuilder(DeclarationBuilder declarations, SyntaxErrors errors) {
    this.declarations = declarations;
    this.errors = errors;
  }

  /** Whether a signature was read whole. The parser goes on after broken parameters. */
  static boolean isIntact(@Nullable SignatureContext node) {
    return node != null && node.exception == null && node.parameters().exception == null;
  }

  Signature signature(SignatureContext node, @Nullable TypeContext result) {
    List<Signature.Parameter> parameters = new ArrayList<>();
    for (ParameterContext parameter : node.parameters().parameter()) {
      parameters.add(new Signature.Parameter(changeOf(parameter.change()), name(parameter.NAME())));
      Limit.PARAMETERS.check(parameters.size(), span(parameter));
    }
    return new Signature(
        typeParameters(node.typeParameters()),
        List.copyOf(parameters),
        environment(node.environment()),
        typeOf(result));
  }

  List<Signature.TypeParameter> typeParameters(@Nullable TypeParametersContext node) {
    return node == null
        ? List.of()
        : node.typeParameter().stream()
            .map(each -> new Signature.TypeParameter(name(each.NAME()), typeOf(each.type())))
            .toList();
  }

  private List<Signature.Parameter> environment(@Nullable EnvironmentContext node) {
    return node == null ? List.of() : node.entry().stream().map(this::entry).toList();
  }

  private Signature.Parameter entry(EntryContext node) {
    boolean named = node.NAME() != null || node.THIS() != null;
    Name name = named ? name(node.stop) : new Name("this", span(node));
    return new Signature.Parameter(changeOf(node.change()), name);
  }

  private Type.@Nullable Change changeOf(@Nullable ChangeContext node) {
    return node == null ? null : new Type.Change(type(node.type(0)), typeOf(node.type(1)));
  }

  private @Nullable Type typeOf(@Nullable TypeContext node) {
    return node == null ? null : type(node);
  }

  Type type(TypeContext node) {
    if (node.arrowType() != null) {
      return arrow(node.arrowType());
    }
    List<ShapeContext> shapes = node.shape();
    boolean oneWord = shapes.size() == 1 && shapes.get(0).getChildCount() == 1;
    return switch (oneWord ? shapes.get(0).start.getText() : "") {
      case "void", "unit" -> new Type.Nothing(span(node));
      case "dyn", "dynamic" -> new Type.Dynamic(span(node));
      default -> reference(node);
    };
  }

  private Type arrow(ArrowTypeContext node) {
    List<Type.Change> parameters = new ArrayList<>();
    for (EntryContext entry : node.entry()) {
      Type.Change change = changeOf(entry.change());
      parameters.add(
          change == null ? new Type.Change(new Type.Dynamic(span(entry)), null) : change);
    }
    return new Type.Arrow(
        node.CALLONCE() != null,
        List.copyOf(parameters),
        environment(node.environment()),
        type(node.type()),
        span(node));
  }

  private Type reference(TypeContext node) {
    Type.Permission permission = null;
    boolean local = false;
    for (PermissionContext word : node.permission()) {
      if (word.start.getText().equals("local")) {
        local = true;
      } else {
        permission = Type.Permission.valueOf(word.start.getText().toUpperCase(Locale.ROOT));
      }
    }
    List<Type.Shape> shapes = node.shape().stream().map(this::shape).toList();
    return new Type.Reference(permission, local, node.OPTIONAL() != null, shapes, span(node));
  }

  private Type.Shape shape(ShapeContext node) {
    if (node.members() != null) {
      return structural(node.members());
    }
    List<Type> arguments =
        node.typeArguments() == null
            ? List.of()
            : node.typeArguments().type().stream().map(this::type).toList();
    return new Type.Nominal(names(node.TYPE_NAME()), arguments);
  }

  private Type.Shape structural(MembersContext node) {
    List<Declaration> signatures = new ArrayList<>();
    for (Declaration member : declarations.members(node).declarations()) {
      if (isSignature(member)) {
        signatures.add(member);
      } else if (node.member().stream().allMatch(each -> each.exception == null)) {
        errors.reportUnlessMuted(
            Diagnostic.error(member.name().span(), "a type lists only fields and methods to have")
                .withHint("leave out values and bodies: { val size; method get(i); }"));
      }
    }
    return new Type.Structural(List.copyOf(signatures));
  }

  private static boolean isSignature(Declaration member) {
    return (member instanceof Declaration.Field field && field.initializer() == null)
        || (member instanceof Declaration.Method method && method.body() == null);
  }
}
