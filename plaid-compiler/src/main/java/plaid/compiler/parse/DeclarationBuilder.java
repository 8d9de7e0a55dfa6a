package plaid.compiler.parse;

import static plaid.compiler.parse.Places.name;
import static plaid.compiler.parse.Places.names;
import static plaid.compiler.parse.Places.span;
import static plaid.compiler.parse.antlr.PlaidLexer.ALIAS;
import static plaid.compiler.parse.antlr.PlaidLexer.REMOVE;
import static plaid.compiler.parse.antlr.PlaidLexer.RENAME;
import static plaid.compiler.parse.antlr.PlaidLexer.STATE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;
import plaid.compiler.parse.antlr.PlaidParser.CompilationUnitContext;
import plaid.compiler.parse.antlr.PlaidParser.ExpressionContext;
import plaid.compiler.parse.antlr.PlaidParser.ImportClauseContext;
import plaid.compiler.parse.antlr.PlaidParser.InitializationContext;
import plaid.compiler.parse.antlr.PlaidParser.MemberContext;
import plaid.compiler.parse.antlr.PlaidParser.MembersContext;
import plaid.compiler.parse.antlr.PlaidParser.MethodDeclarationContext;
import plaid.compiler.parse.antlr.PlaidParser.ModifierContext;
import plaid.compiler.parse.antlr.PlaidParser.PackageClauseContext;
import plaid.compiler.parse.antlr.PlaidParser.PathContext;
import plaid.compiler.parse.antlr.PlaidParser.StateDeclarationContext;
import plaid.compiler.parse.antlr.PlaidParser.StatementContext;
import plaid.compiler.parse.antlr.PlaidParser.TraitOperationContext;
import plaid.compiler.parse.antlr.PlaidParser.VariableContext;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.SourceFile;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.CompilationUnit;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Declaration.Field;
import plaid.compiler.syntax.Declaration.Modifier;
import plaid.compiler.syntax.Declaration.Specifier;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;
import plaid.compiler.syntax.StateExpr;
import plaid.compiler.syntax.Type;

/**
 * Builds files, members and local declarations.
 *
 * <p>A broken declaration keeps its name if that was read, so that its uses raise no more errors. A
 * method whose parameters are unknown becomes a field of unknown value, which any call may fit.
 */
final class DeclarationBuilder {
  private final ExpressionBuilder expressions;
  private final SyntaxErrors errors;

  DeclarationBuilder(ExpressionBuilder expressions, SyntaxErrors errors) {
    this.expressions = expressions;
    this.errors = errors;
  }

  /**
   * Builds a file.
   *
   * @param repaired whether its brackets did not balance, so that anything may be misplaced
   */
  CompilationUnit unit(SourceFile source, CompilationUnitContext node, boolean repaired) {
    List<Name> packageName = List.of();
    List<CompilationUnit.Import> imports = new ArrayList<>();
    List<Declaration> declarations = new ArrayList<>();
    boolean damaged = addMembers(node, declarations) || repaired;
    for (ImportClauseContext clause : node.importClause()) {
      damaged |= clause.exception != null;
      if (clause.exception == null) {
        List<Name> path = names(clause.path().NAME());
        imports.add(new CompilationUnit.Import(path, clause.WILDCARD() != null, span(clause)));
      }
    }
    for (PackageClauseContext clause : node.packageClause()) {
      damaged |= clause.exception != null;
      if (clause.start.getTokenIndex() > 0) {
        errors.reportUnlessMuted(
            Diagnostic.error(span(clause.start), "'package' must come first in the file")
                .withHint("a file has one package clause, before its imports and declarations"));
      }
      if (clause.exception == null && packageName.isEmpty()) {
        packageName = names(clause.path().NAME());
      }
    }
    return new CompilationUnit(
        source, packageName, List.copyOf(imports), List.copyOf(declarations), damaged);
  }

  StateExpr.Members members(MembersContext node) {
    List<Declaration> declarations = new ArrayList<>();
    boolean damaged = addMembers(node, declarations);
    return new StateExpr.Members(List.copyOf(declarations), damaged, span(node));
  }

  /** Adds the members of a list, and says whether an error may have hidden one. */
  private boolean addMembers(ParserRuleContext list, List<Declaration> declarations) {
    boolean damaged = false;
    for (ParseTree child : list.children) {
      if (child instanceof MemberContext member) {
        addMember(member, declarations);
        damaged |= mayHideName(member);
      }
      damaged |= child instanceof ErrorNode;
    }
    return damaged;
  }

  private static boolean mayHideName(MemberContext node) {
    MethodDeclarationContext method = node.methodDeclaration();
    if (method != null) {
      return node.exception != null && (method.signature() == null || !isIntact(method.path()));
    }
    if (node.initialization() != null) {
      return node.initialization().ASSIGN() == null;
    }
    return mayHideName(node, node.variable(), node.stateDeclaration());
  }

  /** Whether an item failed before it was certain what it declares. */
  static boolean mayHideName(
      ParserRuleContext item,
      @Nullable VariableContext variable,
      @Nullable StateDeclarationContext state) {
    boolean named =
        (variable != null && variable.ASSIGN() != null) || (state != null && state.NAME() != null);
    return item.exception != null && !named;
  }

  private static boolean isIntact(@Nullable ParserRuleContext node) {
    return node != null && node.exception == null;
  }

  private void addMember(MemberContext node, List<Declaration> declarations) {
    Set<Modifier> modifiers = modifiers(node.modifier());
    InitializationContext initialization = node.initialization();
    if (node.variable() != null) {
      declarations.addAll(fields(modifiers, node.variable()));
    } else if (initialization != null && initialization.ASSIGN() != null) {
      Expr value = initializer(initialization, initialization.expression());
      declarations.add(field(modifiers, Specifier.NONE, null, initialization.path(), value));
    } else if (node.methodDeclaration() != null && isIntact(node.methodDeclaration().path())) {
      declarations.add(method(modifiers, node.methodDeclaration()));
    } else if (node.stateDeclaration() != null) {
      state(node.modifier(), node.stateDeclaration()).ifPresent(declarations::add);
    } else if (isIntact(node.traitOperation())) {
      declarations.add(traitOperation(node.traitOperation()));
    }
  }

  private static Set<Modifier> modifiers(List<ModifierContext> nodes) {
    Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    for (ModifierContext node : nodes) {
      switch (node.start.getText()) {
        case "override", "overrides" -> modifiers.add(Modifier.OVERRIDE);
        case "requires" -> modifiers.add(Modifier.REQUIRES);
        case "private" -> modifiers.add(Modifier.PRIVATE);
        case "synchronized" -> modifiers.add(Modifier.SYNCHRONIZED);
        case "immutable" -> modifiers.add(Modifier.IMMUTABLE);
        default -> {} // Annotations, and a state's other permissions, have no effect.
      }
    }
    return Collections.unmodifiableSet(modifiers);
  }

  private List<Field> fields(Set<Modifier> modifiers, VariableContext node) {
    if (!isIntact(node.path())) {
      return List.of();
    }
    Specifier specifier = node.VAR() == null ? Specifier.VAL : Specifier.VAR;
    List<Field> fields = new ArrayList<>();
    Expr value =
        node.exception == null && node.expression() == null
            ? null
            : initializer(node, node.expression());
    fields.add(field(modifiers, specifier, typeOf(node), node.path(), value));
    for (Name name : names(node.NAME())) {
      fields.add(new Field(modifiers, specifier, typeOf(node), null, name, null));
    }
    return fields;
  }

  private @Nullable Type typeOf(VariableContext node) {
    return node.type() == null ? null : expressions.types().type(node.type());
  }

  private Expr initializer(ParserRuleContext declaration, ExpressionContext value) {
    return declaration.exception == null
        ? expressions.expression(value)
        : new Expr.Erroneous(span(declaration));
  }

  private static Field field(
      Set<Modifier> modifiers,
      Specifier specifier,
      @Nullable Type type,
      PathContext path,
      @Nullable Expr value) {
    return new Field(modifiers, specifier, type, owner(path), name(path.stop), value);
  }

  private static @Nullable Expr owner(PathContext path) {
    List<Name> names = names(path.NAME());
    if (names.size() == 1) {
      return null;
    }
    Expr root = new Expr.Identifier(names.get(0));
    return ExpressionBuilder.select(root, root.span(), names.subList(1, names.size() - 1));
  }

  /** The variables of a statement, each with an initialiser and nothing that suits only a field. */
  List<Field> locals(StatementContext node) {
    for (ModifierContext modifier : node.modifier()) {
      if (modifier.MODIFIER() != null) {
        errors.reportUnlessMuted(
            Diagnostic.error(span(modifier), "a local cannot be '" + modifier.getText() + "'")
                .withHint("that word is for the members of a state; leave it out"));
      }
    }
    List<Field> locals = new ArrayList<>();
    for (Field field : fields(Set.of(), node.variable())) {
      Name name = field.name();
      Expr value = field.initializer();
      if (field.owner() != null && node.exception == null) {
        errors.reportUnlessMuted(
            Diagnostic.error(field.owner().span(), "the name of a local cannot hold a '.'")
                .withHint(
                    "to assign a field, leave out '" + node.variable().start.getText() + "'"));
      } else if (value == null && node.exception == null) {
        errors.reportUnlessMuted(
            Diagnostic.error(name.span(), "the local '" + name.text() + "' needs a value")
                .withHint("if there is none yet, write var " + name.text() + " = unit;"));
      }
      value = value == null ? new Expr.Erroneous(name.span()) : value;
      locals.add(new Field(Set.of(), field.specifier(), field.type(), null, name, value));
    }
    return locals;
  }

  private Declaration method(Set<Modifier> modifiers, MethodDeclarationContext node) {
    Expr.Block body = isIntact(node.block()) ? expressions.block(node.block()) : null;
    if (!TypeBuilder.isIntact(node.signature())) {
      return field(modifiers, Specifier.VAL, null, node.path(), new Expr.Erroneous(span(node)));
    }
    return new Declaration.Method(
        modifiers,
        owner(node.path()),
        name(node.path().stop),
        expressions.types().signature(node.signature(), node.type()),
        node.exception == null ? body : ExpressionBuilder.erroneousBlock(span(node)));
  }

  /** A state, unless it broke before its name. */
  Optional<Declaration.State> state(List<ModifierContext> modifiers, StateDeclarationContext node) {
    if (node.NAME() == null) {
      return Optional.empty();
    }
    boolean intact = node.exception == null;
    StateExpr parent = intact && node.superstate != null ? stateOf(node.superstate) : null;
    StateExpr body = intact ? body(node) : unknownState(span(node));
    if (parent != null && body == null) {
      States.Definition definition = States.splitAtBraces(parent);
      parent = definition.parent();
      body = definition.body();
    }
    return Optional.of(
        new Declaration.State(
            modifiers(modifiers),
            node.start.getType() == STATE,
            name(node.NAME()),
            expressions.types().typeParameters(intact ? node.typeParameters() : null),
            parent,
            body));
  }

  private @Nullable StateExpr body(StateDeclarationContext node) {
    if (node.members() == null) {
      return node.definition == null ? null : stateOf(node.definition);
    }
    StateExpr members = members(node.members());
    return node.definition == null
        ? members
        : States.compose(List.of(members, stateOf(node.definition)));
  }

  private StateExpr stateOf(ExpressionContext node) {
    return States.of(expressions.expression(node));
  }

  private static StateExpr unknownState(Span span) {
    return new StateExpr.Members(List.of(), true, span);
  }

  private static Declaration traitOperation(TraitOperationContext node) {
    List<Name> names = names(node.NAME());
    return switch (node.start.getType()) {
      case REMOVE -> new Declaration.Remove(names.get(0));
      case RENAME -> new Declaration.Rename(names.get(0), names.get(1));
      case ALIAS -> new Declaration.Alias(names.get(0), names.get(1));
      default -> new Declaration.Access(names.get(0), names.get(1));
    };
  }
}
