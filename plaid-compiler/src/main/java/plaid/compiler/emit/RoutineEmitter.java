package plaid.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import plaid.compiler.ir.Convention;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.runtime.internal.Floats;
import plaid.runtime.internal.Ints;
import plaid.runtime.internal.value.Block;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Lambda;
import plaid.runtime.internal.value.Results;

/**
 * Writes the class of one routine. Its captures are fields, under the names that they have outside.
 */
final class RoutineEmitter {
  /** The static method of a part, or of a top-level method, which its own package calls. */
  static final String DIRECT = "run";

  /** The static method that has the body instead, if numbers can be passed to it unboxed. */
  static final String UNBOXED = "runUnboxed";

  private final FileEmitter file;
  private final Routine routine;
  private final Constants constants;

  RoutineEmitter(FileEmitter file, Routine routine) {
    this.file = file;
    this.routine = routine;
    this.constants = new Constants(file);
  }

  TypeSpec emit(ClassName name) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.STATIC, Modifier.FINAL)
            .superclass(superclass());
    routine.parameters().forEach(file::nameOf);
    CodeBlock body = new StatementEmitter(file, constants, routine.name()).emit(routine.body());
    type.addFields(constants.fields());
    if (routine.kind() == Routine.Kind.PART) {
      return type.addMethod(staticMethod(DIRECT, Rep.OBJECT, body)).build();
    }
    addCaptures(type);
    if (routine.kind() != Routine.Kind.BLOCK) {
      type.addMethod(
          override("arity", int.class).addStatement("return $L", parameterNames().size()).build());
      type.addMethod(
          override("signature", String.class)
              .addCode("return $L;\n", JavaText.string(routine.signature()))
              .build());
    }
    addEntry(type, body);
    return type.build();
  }

  private Class<?> superclass() {
    return switch (routine.kind()) {
      case FUNCTION -> Function.class;
      case LAMBDA -> Lambda.class;
      case BLOCK -> Block.class;
      case METHOD, INITIALIZER -> Code.class;
      case PART -> Object.class;
    };
  }

  private void addCaptures(TypeSpec.Builder type) {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    for (Local captured : routine.captures()) {
      String name = file.nameOf(captured);
      type.addField(StatementEmitter.typeOf(captured), name, Modifier.PRIVATE, Modifier.FINAL);
      constructor
          .addParameter(StatementEmitter.typeOf(captured), name)
          .addStatement("this.$L = $L", name, name);
    }
    if (!routine.captures().isEmpty()) {
      type.addMethod(constructor.build());
    }
  }

  private void addEntry(TypeSpec.Builder type, CodeBlock body) {
    List<String> parameters = parameterNames();
    boolean direct = parameters.size() <= Code.MAX_DIRECT_ARITY;
    MethodSpec.Builder entry =
        override(direct ? "call" + parameters.size() : "callMany", Object.class);
    entry.addParameter(
        Object.class, routine.kind() == Routine.Kind.METHOD ? file.nameOf(routine.self()) : "self");
    if (direct) {
      parameters.forEach(parameter -> entry.addParameter(Object.class, parameter));
    } else {
      entry.addParameter(Object[].class, "arguments");
      for (int i = 0; i < parameters.size(); i++) {
        entry.addStatement("$T $L = arguments[$L]", Object.class, parameters.get(i), i);
      }
    }
    if (direct && routine.kind() == Routine.Kind.FUNCTION) {
      MethodSpec.Builder run =
          MethodSpec.methodBuilder(DIRECT).addModifiers(Modifier.STATIC).returns(Object.class);
      parameters.forEach(parameter -> run.addParameter(Object.class, parameter));
      type.addMethod(
          entry.addStatement("return $L($L)", DIRECT, String.join(", ", parameters)).build());
      Convention convention = routine.convention();
      type.addMethod(run.addCode(convention == null ? body : callUnboxed(convention)).build());
      if (convention != null) {
        type.addMethod(staticMethod(UNBOXED, convention.result(), body));
      }
    } else if (routine.convention() != null) {
      Rep result = routine.convention().result();
      String name = unboxedEntry(parameters.size(), result);
      List<String> all =
          Stream.concat(Stream.of(file.nameOf(routine.self())), parameters.stream()).toList();
      MethodSpec.Builder unboxed = override(name, StatementEmitter.typeOf(result));
      all.forEach(parameter -> unboxed.addParameter(Object.class, parameter));
      type.addMethod(
          entry
              .addStatement(
                  "return $T.receive($L($L))", Results.class, name, String.join(", ", all))
              .build());
      type.addMethod(unboxed.addCode(body).build());
    } else {
      type.addMethod(entry.addCode(body).build());
    }
  }

  static String unboxedEntry(int arity, Rep result) {
    return "call" + arity + (result == Rep.LONG ? "ForLong" : "ForDouble");
  }

  private MethodSpec staticMethod(String name, Rep result, CodeBlock body) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.STATIC)
            .returns(StatementEmitter.typeOf(result));
    for (Local parameter : routine.parameters()) {
      method.addParameter(StatementEmitter.typeOf(parameter), file.nameOf(parameter));
    }
    return method.addCode(body).build();
  }

  private List<String> parameterNames() {
    return routine.parameters().stream()
        .filter(parameter -> parameter.rep() == Rep.OBJECT)
        .map(file::nameOf)
        .toList();
  }

  private CodeBlock callUnboxed(Convention convention) {
    List<CodeBlock> arguments = new ArrayList<>();
    List<String> names = parameterNames();
    for (int i = 0; i < names.size(); i++) {
      Rep rep = convention.parameters().get(i);
      if (rep != Rep.OBJECT) {
        arguments.add(
            CodeBlock.of("$T.of($L)", rep == Rep.LONG ? Ints.class : Floats.class, names.get(i)));
      }
      arguments.add(CodeBlock.of("$L", names.get(i)));
    }
    CodeBlock call = CodeBlock.of("$L($L)", UNBOXED, CodeBlock.join(arguments, ", "));
    return convention.result() == Rep.OBJECT
        ? CodeBlock.of("return $L;\n", call)
        : CodeBlock.of("return $T.receive($L);\n", Results.class, call);
  }

  private static MethodSpec.Builder override(String name, Class<?> result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(result);
  }
}
