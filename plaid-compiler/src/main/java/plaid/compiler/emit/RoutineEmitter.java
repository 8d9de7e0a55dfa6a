package plaid.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import javax.lang.model.element.Modifier;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Value;
import plaid.runtime.internal.CompiledFile;
import plaid.runtime.internal.value.Block;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Lambda;

/**
 * Writes the class of one routine. Its captures are fields, under the names that they have outside.
 */
final class RoutineEmitter {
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
    EntryEmitter entries = new EntryEmitter(file, routine);
    CodeBlock body = new StatementEmitter(file, constants, routine.name()).emit(routine.body());
    type.addFields(constants.fields());
    if (routine.kind() == Routine.Kind.PART) {
      return type.addMethods(entries.emit(body)).build();
    }
    if (routine.kind() == Routine.Kind.FUNCTION) {
      // Another file may call it directly, and an error needs the map of lines from this one.
      type.addField(
          FieldSpec.builder(CompiledFile.class, "HOME", Modifier.STATIC, Modifier.FINAL)
              .initializer(FileEmitter.INSTANCE)
              .build());
    }
    addCaptures(type);
    if (routine.kind() != Routine.Kind.BLOCK) {
      type.addMethod(
          override("arity", int.class).addStatement("return $L", entries.arity()).build());
      type.addMethod(
          override("signature", String.class)
              .addCode("return $L;\n", JavaText.string(routine.signature()))
              .build());
    }
    if (routine.kind() == Routine.Kind.LAMBDA
        && routine.parameters().size() == 1
        && routine.body().get(0) instanceof Statement.Return result
        && result.value() instanceof Value.Constant) {
      type.addMethod(
          override("constantResult", Object.class)
              .addStatement("return call1(this, this)")
              .build());
    }
    return type.addMethods(entries.emit(body)).build();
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

  static MethodSpec.Builder override(String name, Class<?> result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(result);
  }
}
