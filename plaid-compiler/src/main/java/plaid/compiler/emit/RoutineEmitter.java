package plaid.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Routine;
import plaid.runtime.internal.value.Block;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Lambda;

/**
 * Writes the class of one routine. Its captures are fields, under the names that they have outside.
 */
final class RoutineEmitter {
  /** The static method of a top-level method's class, which its own package calls directly. */
  static final String DIRECT = "run";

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
    addCaptures(type);
    if (routine.kind() != Routine.Kind.BLOCK) {
      type.addMethod(
          override("arity", int.class)
              .addStatement("return $L", routine.parameters().size())
              .build());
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
    List<String> parameters = routine.parameters().stream().map(file::nameOf).toList();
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
      type.addMethod(run.addCode(body).build());
    } else {
      type.addMethod(entry.addCode(body).build());
    }
  }

  private static MethodSpec.Builder override(String name, Class<?> result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(result);
  }
}
