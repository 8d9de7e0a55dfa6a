package plaid.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import plaid.compiler.load.TopLevel;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Signature;
import plaid.runtime.PlaidObject;
import plaid.runtime.internal.Facade;
import plaid.runtime.internal.Launcher;
import plaid.runtime.internal.ModuleHandle;

/** Writes what Java code calls: a package's facade class, and a launcher for each application. */
final class FacadeEmitter {
  private static final Set<String> TAKEN_METHODS =
      Set.of(
          "getPackage",
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  /**
   * The names that Java denies a class, and those of the classes that a launcher uses. It could not
   * fall back on qualified names, which a class named {@code java} or {@code plaid} hides.
   */
  private static final Set<String> TAKEN_CLASSES =
      Set.of(
          "var",
          "yield",
          "record",
          "sealed",
          "permits",
          "String",
          Facade.class.getSimpleName(),
          Launcher.class.getSimpleName());

  /**
   * A file's name has at most 255 bytes, and a launcher's may yet get a number and an extension.
   */
  private static final int LONGEST_LAUNCHER = 245;

  /** A Java method takes at most 255 parameters. */
  private static final int MOST_PARAMETERS = 200;

  /** A class has 65,535 constants. A method takes two, and a parameter's name may take one. */
  private static final int MOST_METHODS = 20_000;

  private static final int MOST_PARAMETER_NAMES = 20_000;

  private final Set<String> parameterNames = new HashSet<>();
  private final Layout layout;
  private final String packageName;
  private final String javaPackage;
  private final List<TopLevel.Source> functions;

  FacadeEmitter(Layout layout, String packageName, List<Layout.FileClass> files) {
    this.layout = layout;
    this.packageName = packageName;
    this.javaPackage = layout.javaPackage(packageName);
    this.functions =
        files.stream()
            .flatMap(file -> file.declarations().stream())
            .filter(
                declared ->
                    declared.isPublic() && declared.declaration() instanceof Declaration.Method)
            .toList();
  }

  /**
   * The simple name of a package's facade, such as {@code OrdersPackage} for {@code shop.orders}.
   */
  private static String facadeName(String packageName) {
    String last =
        packageName.isEmpty()
            ? "Default"
            : JavaText.identifier(
                packageName.substring(packageName.lastIndexOf('.') + 1) + "Package");
    return Character.toUpperCase(last.charAt(0))
        + last.substring(1)
        + (packageName.isEmpty() ? "Package" : "");
  }

  /**
   * Returns the classes.
   *
   * @param taken the classes and subpackages that the Java package has already
   */
  List<JavaFile> emit(Set<String> taken, boolean withFacade) {
    UniqueNames names = new UniqueNames();
    taken.forEach(names::reserve);
    List<TypeSpec> types = new ArrayList<>();
    if (withFacade) {
      types.add(facade(claim(names, facadeName(packageName))));
    }
    for (TopLevel.Source function : functions) {
      int parameters = parametersOf(function).size();
      boolean isApplication =
          parameters == 0 || (parameters == 1 && function.name().equals("main"));
      String name = JavaText.identifier(function.name());
      if (isApplication && name.length() <= LONGEST_LAUNCHER) {
        types.add(
            launcher(claim(names, TAKEN_CLASSES.contains(name) ? name + "$" : name), function));
      }
    }
    return types.stream().map(type -> FileEmitter.javaFile(javaPackage, type)).toList();
  }

  /** A name that is taken, even in another letter case, gets an underscore. */
  private static String claim(UniqueNames names, String wanted) {
    return names.claim(names.isFree(wanted) ? wanted : wanted + "_", "");
  }

  private static List<Signature.Parameter> parametersOf(TopLevel.Source function) {
    return ((Declaration.Method) function.declaration()).signature().parameters();
  }

  private TypeSpec.Builder type(String name) {
    return TypeSpec.classBuilder(name)
        .addAnnotation(Facade.class)
        .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
  }

  private TypeSpec facade(String name) {
    MethodSpec getPackage =
        MethodSpec.methodBuilder("getPackage")
            .addJavadoc("The package's module, linked and initialised.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(PlaidObject.class)
            .addStatement("return MODULE.get()")
            .build();
    TypeSpec.Builder facade =
        type(name)
            .addJavadoc(
                "The Plaid package $L. Values are converted as {@link $T} describes.\n",
                JavaText.comment(packageName),
                PlaidObject.class)
            .addField(
                FieldSpec.builder(
                        ModuleHandle.class,
                        "MODULE",
                        Modifier.PRIVATE,
                        Modifier.STATIC,
                        Modifier.FINAL)
                    .initializer(
                        "new $T($T.class, $L)",
                        ModuleHandle.class,
                        ClassName.get(javaPackage, name),
                        JavaText.string(packageName))
                    .build())
            .addMethod(getPackage);
    functions.stream()
        .filter(function -> parametersOf(function).size() <= MOST_PARAMETERS)
        .limit(MOST_METHODS)
        .forEach(function -> facade.addMethod(method(function)));
    return facade.build();
  }

  private MethodSpec method(TopLevel.Source function) {
    String name = JavaText.methodName(function.name());
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(TAKEN_METHODS.contains(name) ? name + "$" : name)
            .addJavadoc(
                "Calls the function in $L.\n",
                JavaText.comment(function.unit().source().fileName()))
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(Object.class);
    List<CodeBlock> arguments = new ArrayList<>(List.of(JavaText.string(function.name())));
    UniqueNames names = new UniqueNames();
    for (Signature.Parameter parameter : parametersOf(function)) {
      boolean named = parameterNames.size() < MOST_PARAMETER_NAMES;
      String parameterName =
          names.claim(named ? JavaText.identifier(parameter.name().text()) : "argument", "");
      parameterNames.add(parameterName);
      method.addParameter(Object.class, parameterName);
      arguments.add(CodeBlock.of("$L", parameterName));
    }
    return method
        .addStatement("return getPackage().invoke($L)", CodeBlock.join(arguments, ", "))
        .build();
  }

  private TypeSpec launcher(String name, TopLevel.Source function) {
    MethodSpec main =
        MethodSpec.methodBuilder("main")
            .addJavadoc("Runs it as the plaid command would.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addParameter(String[].class, "arguments")
            .addStatement(
                "$T.main($T.class, $L, $L, arguments)",
                Launcher.class,
                ClassName.get(javaPackage, name),
                JavaText.string(layout.className(function)),
                JavaText.string(function.name()))
            .build();
    return type(name)
        .addJavadoc(
            "Starts the application in $L.\n",
            JavaText.comment(function.unit().source().fileName()))
        .addMethod(main)
        .build();
  }
}
