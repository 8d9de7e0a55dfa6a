package plaid.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.StateTerm;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;
import plaid.runtime.internal.Dispatch;
import plaid.runtime.internal.Ints;
import plaid.runtime.internal.Proto;
import plaid.runtime.internal.description.PackageDescription.Kind;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Unit;

/** Writes values as Java expressions, without line breaks. */
final class ValueEmitter {
  /** How many values a site can hand to an assembly without an array. */
  private static final int SUPPLIED_DIRECTLY = 4;

  /** Bounds what one state expression adds to the initialiser of its class. */
  private static final int MOST_FIXED_OPERANDS = 8;

  private final FileEmitter file;
  private final Constants constants;

  ValueEmitter(FileEmitter file, Constants constants) {
    this.file = file;
    this.constants = constants;
  }

  CodeBlock emit(Value value) {
    if (value instanceof Value.Unboxed unboxed) {
      return new UnboxedEmitter(this, file, constants).emit(unboxed);
    } else if (value instanceof Value.Constant constant) {
      return constant(constant.value());
    } else if (value instanceof Value.Immediate immediate) {
      return immediate(immediate.value());
    } else if (value instanceof Value.Read read) {
      return variable(read.local());
    } else if (value instanceof Value.GlobalRead read) {
      return CodeBlock.of("$L.get()", constants.global(read.declaration()));
    } else if (value instanceof Value.ModuleRead read) {
      return CodeBlock.of("$L.get()", constants.module(read.packageName()));
    } else if (value instanceof Value.ClassRead read) {
      return CodeBlock.of("$L.get()", constants.javaClass(read.binaryName()));
    } else if (value instanceof Value.Closure closure) {
      String captures =
          closure.routine().captures().stream().map(file::nameOf).collect(Collectors.joining(", "));
      return CodeBlock.of("new $T($L)", file.routine(closure.routine()), captures);
    } else if (value instanceof Value.Array array) {
      return array(array.operands());
    } else if (value instanceof Value.Operation operation
        && operation.intrinsic() == Intrinsic.FUNCTION
        && operation.operands().get(0) instanceof Value.Read callee
        && !callee.local().isCell()) {
      // Tested here, the class is in this call's own profile, and one check serves for the call
      // too.
      return CodeBlock.of(
          "($1L instanceof $2T ? ($2T) $1L : $3T.function($1L))",
          emit(callee),
          Code.class,
          Dispatch.class);
    } else if (value instanceof Value.Operation operation) {
      return CodeBlock.of(
          "$T.$L($L)",
          operation.intrinsic().owner(),
          operation.intrinsic().method(),
          list(operation.operands()));
    } else if (value instanceof Value.Not not) {
      return CodeBlock.of("!$L", emit(not.operand()));
    } else if (value instanceof Value.MethodLookup lookup) {
      return CodeBlock.of(
          "$L.of($L)",
          constants.method(lookup.name(), lookup.argumentTypes()),
          emit(lookup.receiver()));
    } else if (value instanceof Value.Invoke invoke) {
      return invoke(invoke);
    } else if (value instanceof Value.DirectCall call) {
      return CodeBlock.of(
          "$T.$L($L)",
          file.layout.function(call.function()),
          EntryEmitter.DIRECT,
          list(call.operands()));
    } else if (value instanceof Value.MemberRead read) {
      return CodeBlock.of(
          "$L.of($L)", constants.reader(read.name(), Rep.OBJECT), emit(read.receiver()));
    } else if (value instanceof Value.StateOf state) {
      CodeBlock form = form(state.term());
      return CodeBlock.of("$L.state($L.proto($L))", form, form, inputs(state.operands()));
    } else if (value instanceof Value.Begin begin) {
      return begin(begin);
    } else if (value instanceof Value.RunTo step) {
      return CodeBlock.of("$L.runTo($L)", emit(step.assembly()), step.supplied());
    } else if (value instanceof Value.Finish finish) {
      return finish(finish);
    }
    return CodeBlock.of(value instanceof Value.ThisFile ? FileEmitter.INSTANCE : "this");
  }

  /** The arguments that store a value in a field or a cell, which take a pair as it is. */
  CodeBlock stored(Value value) {
    return value instanceof Value.Pair pair
        ? list(List.of(pair.number(), pair.boxed()))
        : emit(value);
  }

  private CodeBlock variable(Local local) {
    return CodeBlock.of(local.isCell() ? "$L.get()" : "$L", file.nameOf(local));
  }

  private static CodeBlock immediate(Object value) {
    if (value instanceof String text) {
      return JavaText.string(text);
    } else if (value instanceof Double number && number.isInfinite()) {
      return CodeBlock.of(
          number > 0 ? "$T.POSITIVE_INFINITY" : "$T.NEGATIVE_INFINITY", Double.class);
    }
    if (value.equals(Ints.NONE)) {
      return CodeBlock.of("$T.NONE", Ints.class);
    }
    return CodeBlock.of(value instanceof Long ? "$LL" : "$L", value);
  }

  private CodeBlock constant(Object value) {
    if (value instanceof Unit) {
      return CodeBlock.of("$T.VALUE", Unit.class);
    } else if (value instanceof String text) {
      CodeBlock string = JavaText.string(text);
      return JavaText.isConstant(text) ? string : constants.boxed(text, string);
    } else if (value instanceof Long number) {
      // Long.valueOf allocates nothing for these.
      return number == number.byteValue()
          ? immediate(number)
          : constants.boxed(number, immediate(number));
    } else if (value instanceof Double number) {
      return constants.boxed(number, immediate(number));
    } else if (value instanceof BigInteger number) {
      return constants.boxed(
          number, CodeBlock.of("new $T($L)", BigInteger.class, JavaText.string(number.toString())));
    }
    return CodeBlock.of("$L", value);
  }

  CodeBlock list(List<Value> values) {
    return values.stream().map(this::emit).collect(CodeBlock.joining(", "));
  }

  private CodeBlock array(List<Value> values) {
    return isGathered(values)
        ? list(values)
        : CodeBlock.of("new $T[] {$L}", Object.class, list(values));
  }

  private static boolean isGathered(List<Value> values) {
    return values.size() == 1 && values.get(0).rep() == Rep.ARRAY;
  }

  private CodeBlock invoke(Value.Invoke invoke) {
    if (invoke.part() != null) {
      return CodeBlock.of(
          "$T.$L($L)", file.routine(invoke.part()), EntryEmitter.DIRECT, list(invoke.arguments()));
    }
    CodeBlock code = emit(invoke.code());
    List<Value> arguments = invoke.arguments();
    if (arguments.size() > Code.MAX_DIRECT_ARITY || isGathered(arguments)) {
      return CodeBlock.of("$L.apply($L, $L)", code, emit(invoke.self()), array(arguments));
    }
    List<Value> all = Stream.concat(Stream.of(invoke.self()), arguments.stream()).toList();
    return CodeBlock.of("$L.call$L($L)", code, arguments.size(), list(all));
  }

  private CodeBlock form(StateTerm term) {
    return constants.form(new TermEmitter(file, this).emit(term));
  }

  private CodeBlock inputs(List<Value> inputs) {
    return inputs.size() <= 2 ? list(inputs) : array(inputs);
  }

  private CodeBlock proto(Value.Begin begin) {
    List<TopLevel> states = new ArrayList<>();
    for (Value operand : begin.operands()) {
      if (operand instanceof Value.GlobalRead read && read.declaration().kind() == Kind.STATE) {
        states.add(read.declaration());
      }
    }
    if (states.size() == begin.operands().size() && states.size() <= MOST_FIXED_OPERANDS) {
      CodeBlock term =
          begin.term() instanceof StateTerm.Operand
              ? null
              : new TermEmitter(file, this).emit(begin.term());
      return CodeBlock.of("$L.get()", constants.proto(term, states));
    }
    return begin.term() instanceof StateTerm.Operand
        ? CodeBlock.of("$T.of($L)", Proto.class, list(begin.operands()))
        : CodeBlock.of("$L.proto($L)", form(begin.term()), inputs(begin.operands()));
  }

  private CodeBlock begin(Value.Begin begin) {
    CodeBlock proto = proto(begin);
    return switch (begin.action()) {
      case CREATE -> CodeBlock.of("$L.beginCreate()", proto);
      case UPDATE -> CodeBlock.of("$L.beginUpdate($L)", proto, emit(begin.target()));
      case REPLACE -> CodeBlock.of("$L.beginReplace($L)", proto, emit(begin.target()));
    };
  }

  private CodeBlock finish(Value.Finish finish) {
    // With nothing to compute in between, the proto can do it all in one step.
    CodeBlock assembly =
        finish.assembly() instanceof Value.Begin begin ? proto(begin) : emit(finish.assembly());
    List<Value> supplied = finish.supplied();
    List<CodeBlock> arguments = new ArrayList<>();
    if (finish.action() != Value.Action.CREATE) {
      arguments.add(emit(finish.target()));
    }
    String action = finish.action().name().toLowerCase(Locale.ROOT);
    if (finish.action() == Value.Action.REPLACE
        || supplied.size() > SUPPLIED_DIRECTLY
        || isGathered(supplied)) {
      arguments.add(array(supplied));
      return CodeBlock.of("$L.$L($L)", assembly, action, CodeBlock.join(arguments, ", "));
    }
    supplied.forEach(value -> arguments.add(emit(value)));
    arguments.addAll(
        Collections.nCopies(SUPPLIED_DIRECTLY - supplied.size(), CodeBlock.of("null")));
    return CodeBlock.of(
        "$L.$L($L, $L)", constants.plans(), action, assembly, CodeBlock.join(arguments, ", "));
  }
}
