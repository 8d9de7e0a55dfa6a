package plaid.compiler.load;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.nodeTypes.NodeWithExtends;
import com.github.javaparser.ast.nodeTypes.NodeWithImplements;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Outlines a Java file with JavaParser, which no other class names, so that it loads only now. */
final class JavaOutliner {
  /** Annotations that are known to add nothing to a class. */
  private static final Set<String> INERT =
      Set.of(
          "Deprecated",
          "Documented",
          "FunctionalInterface",
          "Inherited",
          "NullMarked",
          "Repeatable",
          "Retention",
          "SuppressWarnings",
          "Target");

  /** Lombok adds to a class through annotations on its members too, such as {@code @Builder}. */
  private final boolean usesLombok;

  private JavaOutliner(boolean usesLombok) {
    this.usesLombok = usesLombok;
  }

  /** The outline, unless the file has an error or syntax that JavaParser does not know. */
  static Optional<JavaOutline.File> outline(String text) {
    ParserConfiguration configuration =
        new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.BLEEDING_EDGE)
            .setAttributeComments(false);
    try {
      ParseResult<CompilationUnit> result = new JavaParser(configuration).parse(text);
      return result
          .getResult()
          .filter(unit -> result.isSuccessful())
          .map(new JavaOutliner(text.contains("lombok."))::file);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      // Whether the file is good Java is for javac to say.
      return Optional.empty();
    }
  }

  private JavaOutline.File file(CompilationUnit unit) {
    Map<String, JavaOutline> classes = new HashMap<>();
    unit.getTypes().forEach(type -> classes.put(type.getNameAsString(), type(type, false)));
    return new JavaOutline.File(
        unit.getPackageDeclaration().map(clause -> clause.getNameAsString()).orElse(""),
        unit.getImports().stream()
            .map(clause -> clause.getNameAsString() + (clause.isAsterisk() ? ".*" : ""))
            .toList(),
        classes);
  }

  private JavaOutline type(TypeDeclaration<?> type, boolean inInterface) {
    boolean isInterface =
        type.isAnnotationDeclaration()
            || (type instanceof ClassOrInterfaceDeclaration declared && declared.isInterface());
    Set<String> fields = new HashSet<>();
    Set<String> methods = new HashSet<>();
    Map<String, JavaOutline> members = new HashMap<>();
    if (type instanceof EnumDeclaration enumeration) {
      enumeration.getEntries().forEach(constant -> fields.add(constant.getNameAsString()));
      methods.addAll(List.of("values", "valueOf"));
    }
    for (BodyDeclaration<?> member : type.getMembers()) {
      if (member instanceof FieldDeclaration field) {
        if (isInterface || isPublicStatic(field, false)) {
          field.getVariables().forEach(variable -> fields.add(variable.getNameAsString()));
        }
      } else if (member instanceof MethodDeclaration method) {
        if (isPublicStatic(method, isInterface)) {
          methods.add(method.getNameAsString());
        }
      } else if (member instanceof TypeDeclaration<?> nested) {
        members.put(nested.getNameAsString(), type(nested, isInterface));
      }
    }
    boolean isComplete =
        !usesLombok
            && type.getAnnotations().stream()
                .allMatch(annotation -> INERT.contains(annotation.getName().getIdentifier()));
    return new JavaOutline(
        isPublic(type, inInterface),
        isInterface,
        supertypes(type),
        fields,
        methods,
        members,
        isComplete);
  }

  private static List<String> supertypes(TypeDeclaration<?> type) {
    List<ClassOrInterfaceType> written = new ArrayList<>();
    if (type instanceof NodeWithExtends<?> subtype) {
      written.addAll(subtype.getExtendedTypes());
    }
    if (type instanceof NodeWithImplements<?> implementation) {
      written.addAll(implementation.getImplementedTypes());
    }
    List<String> names =
        new ArrayList<>(written.stream().map(ClassOrInterfaceType::getNameWithScope).toList());
    if (type.isEnumDeclaration()) {
      names.add("java.lang.Enum");
    }
    return names;
  }

  private static boolean isPublicStatic(NodeWithModifiers<?> member, boolean inInterface) {
    return member.hasModifier(Keyword.STATIC) && isPublic(member, inInterface);
  }

  private static boolean isPublic(NodeWithModifiers<?> member, boolean inInterface) {
    return inInterface ? !member.hasModifier(Keyword.PRIVATE) : member.hasModifier(Keyword.PUBLIC);
  }
}
