package plaid.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Value;
import plaid.runtime.internal.Assembly;
import plaid.runtime.internal.Cell;
import plaid.runtime.internal.library.Slab;
import plaid.runtime.internal.value.Code;

/** Writes statements, each on one Java line that is marked with its Plaid line. */
final class StatementEmitter {
  private final FileEmitter file;
  private final Constants constants;
  private final ValueEmitter values;
  private final String routineName;
  private final CodeBlock.Builder out = CodeBlock.builder();

  StatementEmitter(FileEmitter file, Constants constants, String routineName) {
    this.file = file;
    this.constants = constants;
    this.values = new ValueEmitter(file, constants);
    this.routineName = routineName;
  }

  static Class<?> typeOf(Local local) {
    return local.isCell() ? Cell.class : typeOf(local.rep());
  }

  static Class<?> typeOf(Rep rep) {
    return switch (rep) {
      case OBJECT -> Object.class;
      case BOOLEAN -> boolean.class;
      case LONG -> long.class;
      case DOUBLE -> double.class;
      case INT -> int.class;
      case SLAB -> Slab.class;
      case CODE -> Code.class;
      case ASSEMBLY -> Assembly.class;
      case THROWABLE -> Throwable.class;
      case ARRAY -> Object[].class;
    };
  }

  CodeBlock emit(List<Statement> statements) {
    statements.forEach(this::statement);
    return out.build();
  }

  private void line(int plaidLine, String format, Object... arguments) {
    out.add(format, arguments).add("$L\n", file.lines.marker(routineName, plaidLine));
  }

  private void nested(List<Statement> statements) {
    out.indent();
    statements.forEach(this::statement);
    out.unindent();
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Declare declare) {
      declare(declare.local(), declare.value(), declare.line());
    } else if (statement instanceof Statement.Assign assign) {
      boolean cell = assign.local().isCell();
      line(
          assign.line(),
          cell ? "$L.set($L);" : "$L = $L;",
          file.nameOf(assign.local()),
          cell ? values.stored(assign.value()) : values.emit(assign.value()));
    } else if (statement instanceof Statement.Evaluate evaluate) {
      line(evaluate.line(), "$L;", values.emit(evaluate.value()));
    } else if (statement instanceof Statement.MemberWrite write) {
      Rep rep = write.value() instanceof Value.Pair pair ? pair.number().rep() : Rep.OBJECT;
      line(
          write.line(),
          "$L.to($L, $L);",
          constants.writer(write.name(), rep),
          values.emit(write.receiver()),
          values.stored(write.value()));
    } else if (statement instanceof Statement.GlobalWrite write) {
      line(
          write.line(),
          "$L.set($L);",
          constants.variable(write.declaration()),
          values.stored(write.value()));
    } else if (statement instanceof Statement.Share share) {
      line(0, "$L[$L] = $L;", file.nameOf(share.array()), share.slot(), file.nameOf(share.local()));
    } else if (statement instanceof Statement.Fetch fetch) {
      fetch(fetch);
    } else if (statement instanceof Statement.If choice) {
      choice(choice, "if");
    } else if (statement instanceof Statement.Loop loop) {
      out.add("while (true) {\n");
      nested(loop.body());
      out.add("}\n");
    } else if (statement instanceof Statement.Return result) {
      line(result.line(), "return $L;", values.emit(result.value()));
    } else if (statement instanceof Statement.Try attempt) {
      attempt(attempt);
    } else {
      out.add(statement instanceof Statement.Break ? "break;\n" : "continue;\n");
    }
  }

  private void declare(Local local, @Nullable Value value, int line) {
    if (value == null) {
      line(0, "$T $L;", typeOf(local), file.nameOf(local));
    } else if (local.isCell()) {
      line(
          line,
          "$T $L = new $T($L);",
          Cell.class,
          file.nameOf(local),
          Cell.class,
          values.emit(value));
    } else {
      line(line, "$T $L = $L;", typeOf(local), file.nameOf(local), values.emit(value));
    }
  }

  private void fetch(Statement.Fetch fetch) {
    Class<?> type = typeOf(fetch.local());
    line(
        0,
        "$T $L = $L$L[$L];",
        type,
        file.nameOf(fetch.local()),
        type == Object.class ? "" : CodeBlock.of("($T) ", type),
        file.nameOf(fetch.array()),
        fetch.slot());
  }

  private void choice(Statement.If choice, String keyword) {
    line(choice.line(), "$L ($L) {", keyword, values.emit(choice.condition()));
    nested(choice.then());
    List<Statement> otherwise = choice.otherwise();
    if (otherwise.size() == 1 && otherwise.get(0) instanceof Statement.If next) {
      choice(next, "} else if");
      return;
    } else if (!otherwise.isEmpty()) {
      out.add("} else {\n");
      nested(otherwise);
    }
    out.add("}\n");
  }

  private void attempt(Statement.Try attempt) {
    out.add("try {\n");
    nested(attempt.body());
    if (attempt.thrown() != null) {
      out.add("} catch ($T $L) {\n", Throwable.class, file.nameOf(attempt.thrown()));
      nested(attempt.handler());
    }
    if (attempt.thrown() == null || !attempt.cleanup().isEmpty()) {
      out.add("} finally {\n");
      nested(attempt.cleanup());
    }
    out.add("}\n");
  }
}
