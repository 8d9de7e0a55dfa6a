package plaid.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import plaid.compiler.ir.Convention;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.runtime.internal.Floats;
import plaid.runtime.internal.Ints;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Results;

/**
 * Writes the Java methods by which a routine is called. One has the body, in the routine's {@link
 * Convention}, and the others lead to it.
 */
final class EntryEmitter {
  /** The static method of a part, or of a top-level method, which its own package calls. */
  static final String DIRECT = "run";

  /** The static method that has the body instead, if numbers can be passed to it unboxed. */
  static final String UNBOXED = "runUnboxed";

  private final FileEmitter file;
  private final Routine routine;
  private final List<String> parameters;

  EntryEmitter(FileEmitter file, Routine routine) {
    this.file = file;
    this.routine = routine;
    routine.parameters().forEach(file::nameOf);
    this.parameters =
        routine.parameters().stream()
            .filter(parameter -> parameter.rep() == Rep.OBJECT)
            .map(file::nameOf)
            .toList();
  }

  /** The name of the runtime's entry for a convention. */
  static String entry(Convention convention) {
    String result =
        convention.result() == Rep.LONG
            ? "ForLong"
            : convention.result() == Rep.DOUBLE ? "ForDouble" : "";
    return "call"
        + convention.parameters().size()
        + (convention.takesPairs() ? "Pairs" : "")
        + result;
  }

  int arity() {
    return parameters.size();
  }

  List<MethodSpec> emit(CodeBlock body) {
    Convention convention = routine.convention();
    if (routine.kind() == Routine.Kind.PART) {
      return List.of(withBody(staticMethod(DIRECT, Rep.OBJECT), body));
    } else if (arity() > Code.MAX_DIRECT_ARITY) {
      MethodSpec.Builder many =
          override("callMany", Rep.OBJECT).addParameter(Object[].class, "arguments");
      for (int i = 0; i < arity(); i++) {
        many.addStatement("$T $L = arguments[$L]", Object.class, parameters.get(i), i);
      }
      return List.of(many.addCode(body).build());
    }
    MethodSpec.Builder general = override("call" + arity(), Rep.OBJECT);
    if (routine.kind() == Routine.Kind.FUNCTION) {
      MethodSpec entry =
          boxed(general, CodeBlock.of("return $L($L);\n", DIRECT, String.join(", ", parameters)));
      MethodSpec.Builder run = staticMethod(DIRECT, Rep.OBJECT);
      return convention == null
          ? List.of(entry, withBody(run, body))
          : List.of(
              entry,
              boxed(run, passOn(UNBOXED, List.of(), convention)),
              withBody(staticMethod(UNBOXED, convention.result()), body));
    } else if (convention == null) {
      return List.of(withBody(general, body));
    }
    return List.of(
        boxed(general, passOn(entry(convention), List.of(CodeBlock.of("$L", self())), convention)),
        withBody(override(entry(convention), convention.result()), body));
  }

  private MethodSpec boxed(MethodSpec.Builder method, CodeBlock code) {
    parameters.forEach(parameter -> method.addParameter(Object.class, parameter));
    return method.addCode(code).build();
  }

  private MethodSpec withBody(MethodSpec.Builder method, CodeBlock body) {
    for (Local parameter : routine.parameters()) {
      method.addParameter(StatementEmitter.typeOf(parameter), file.nameOf(parameter));
    }
    return method.addCode(body).build();
  }

  /** Calls the method that has the body, with the boxed parameters. */
  private CodeBlock passOn(String method, List<CodeBlock> leading, Convention convention) {
    List<CodeBlock> arguments = new ArrayList<>(leading);
    for (int i = 0; i < arity(); i++) {
      Rep rep = convention.parameters().get(i);
      if (rep != Rep.OBJECT) {
        arguments.add(
            CodeBlock.of(
                "$T.of($L)", rep == Rep.LONG ? Ints.class : Floats.class, parameters.get(i)));
      } else if (convention.takesPairs() && routine.kind() != Routine.Kind.FUNCTION) {
        arguments.add(CodeBlock.of("$T.NONE", Ints.class));
      }
      arguments.add(CodeBlock.of("$L", parameters.get(i)));
    }
    CodeBlock call = CodeBlock.of("$L($L)", method, CodeBlock.join(arguments, ", "));
    return convention.result() == Rep.OBJECT
        ? CodeBlock.of("return $L;\n", call)
        : CodeBlock.of("return $T.receive($L);\n", Results.class, call);
  }

  private String self() {
    return routine.kind() == Routine.Kind.METHOD ? file.nameOf(routine.self()) : "self";
  }

  private MethodSpec.Builder override(String name, Rep result) {
    return RoutineEmitter.override(name, StatementEmitter.typeOf(result))
        .addParameter(Object.class, self());
  }

  private static MethodSpec.Builder staticMethod(String name, Rep result) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.STATIC)
        .returns(StatementEmitter.typeOf(result));
  }
}
