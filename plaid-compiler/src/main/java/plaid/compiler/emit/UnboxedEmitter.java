package plaid.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Value;
import plaid.runtime.internal.Floats;
import plaid.runtime.internal.Ints;
import plaid.runtime.internal.description.PackageDescription.Kind;
import plaid.runtime.internal.value.Boxes;

/** Writes arithmetic on unboxed numbers. */
final class UnboxedEmitter {
  private final ValueEmitter values;
  private final FileEmitter file;
  private final Constants constants;

  UnboxedEmitter(ValueEmitter values, FileEmitter file, Constants constants) {
    this.values = values;
    this.file = file;
    this.constants = constants;
  }

  CodeBlock emit(Value.Unboxed value) {
    if (value instanceof Value.Pair pair && pair.hot()) {
      // The choice is made here, where the JIT can see that it always goes one way, and drop the
      // box.
      return emit(
          new Value.Choice(
              Value.Primitive.isNumber(pair.number()), pair.number(), pair.boxed(), Rep.OBJECT));
    } else if (value instanceof Value.Pair pair) {
      return CodeBlock.of(
          "$T.box($L)",
          pair.number().rep() == Rep.LONG ? Ints.class : Floats.class,
          values.stored(pair));
    } else if (value instanceof Value.Store store) {
      return CodeBlock.of("$L = $L", file.nameOf(store.local()), values.emit(store.value()));
    } else if (value instanceof Value.Choice choice) {
      CodeBlock then =
          choice.rep() == Rep.OBJECT && choice.then().rep() != Rep.OBJECT
              ? boxed(choice.then())
              : values.emit(choice.then());
      return CodeBlock.of(
          "($L ? $L : $L)", condition(choice.condition()), then, values.emit(choice.otherwise()));
    } else if (value instanceof Value.Primitive primitive) {
      List<CodeBlock> operands = primitive.operands().stream().map(this::operand).toList();
      return operands.size() == 1
          ? CodeBlock.of("($L $L)", primitive.operator(), operands.get(0))
          : CodeBlock.of("($L $L $L)", operands.get(0), primitive.operator(), operands.get(1));
    } else if (value instanceof Value.UnboxedCall call) {
      return CodeBlock.of(
          "$T.$L($L)",
          file.layout.function(call.function()),
          EntryEmitter.UNBOXED,
          values.list(call.operands()));
    } else if (value instanceof Value.UnboxedInvoke invoke) {
      Value.Invoke call = invoke.call();
      String entry = EntryEmitter.entry(invoke.convention());
      return CodeBlock.of(
          "$L.$L($L)",
          values.emit(call.code()),
          entry,
          values.list(call.operands().subList(1, call.operands().size())));
    } else if (value instanceof Value.CaseIndex index) {
      return CodeBlock.of(
          "$L.select($L)", constants.cases(index.patterns()), values.emit(index.subject()));
    } else if (value instanceof Value.IntegerOperation operation) {
      return CodeBlock.of(
          "$T.$L($L)",
          Ints.class,
          operation.intrinsic().method(),
          values.list(operation.operands()));
    }
    return peek((Value.Peek) value);
  }

  private CodeBlock operand(Value value) {
    return value instanceof Value.Store
        ? CodeBlock.of("($L)", values.emit(value))
        : values.emit(value);
  }

  /** A condition needs no parentheses of its own. */
  private CodeBlock condition(Value value) {
    return value instanceof Value.Primitive test && test.operands().size() == 2
        ? CodeBlock.of(
            "$L $L $L",
            operand(test.operands().get(0)),
            test.operator(),
            operand(test.operands().get(1)))
        : values.emit(value);
  }

  private CodeBlock boxed(Value number) {
    return number.rep() == Rep.LONG
        ? CodeBlock.of("$T.of($L)", Boxes.class, values.emit(number))
        : CodeBlock.of("($T) $L", Object.class, values.emit(number));
  }

  private CodeBlock peek(Value.Peek peek) {
    String method = peek.rep() == Rep.LONG ? "peekLong" : "peekDouble";
    if (peek.source() instanceof Value.MemberRead read) {
      return CodeBlock.of(
          "$L.of($L)", constants.reader(read.name(), peek.rep()), values.emit(read.receiver()));
    } else if (peek.source() instanceof Value.GlobalRead read && peek.rep() == Rep.OBJECT) {
      return CodeBlock.of("$L.get()", constants.peek(read.declaration()));
    } else if (peek.source() instanceof Value.GlobalRead read) {
      return read.declaration().kind() == Kind.VAR
          ? CodeBlock.of("$L.$L()", constants.variable(read.declaration()), method)
          : CodeBlock.of(
              "$T.of($L.get())",
              peek.rep() == Rep.LONG ? Ints.class : Floats.class,
              constants.peek(read.declaration()));
    }
    return CodeBlock.of("$L.$L()", file.nameOf(((Value.Read) peek.source()).local()), method);
  }
}
