package plaid.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import plaid.compiler.ir.StateTerm;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;
import plaid.runtime.internal.Entry;
import plaid.runtime.internal.Pieces;
import plaid.runtime.internal.Term;

/**
 * Writes the fixed part of a state expression, as calls that build the runtime's {@link Term}. A
 * long list of entries or terms is built in runs, each by a class of its own.
 */
final class TermEmitter {
  private final FileEmitter file;
  private final ValueEmitter values;

  TermEmitter(FileEmitter file, ValueEmitter values) {
    this.file = file;
    this.values = values;
  }

  CodeBlock emit(StateTerm term) {
    if (term instanceof StateTerm.Members members) {
      return call("members", items(members.items()));
    } else if (term instanceof StateTerm.Specialization specialization) {
      return call(
          "specialize",
          Stream.concat(Stream.of(inner(specialization.base())), items(specialization.items())));
    } else if (term instanceof StateTerm.Composition composition) {
      return call("with", list(Term.class, composition.parts(), Trees::size, TermEmitter::emit));
    } else if (term instanceof StateTerm.Tagged tagged) {
      return tagged.parent() == null
          ? call("root", Stream.of(emit(tagged.body())))
          : call("caseOf", Stream.of(emit(tagged.parent()), emit(tagged.body())));
    }
    return call("operand", Stream.empty());
  }

  private static CodeBlock call(String factory, Stream<CodeBlock> arguments) {
    List<CodeBlock> all = arguments.toList();
    return all.isEmpty()
        ? CodeBlock.of("$T.$L()", Term.class, factory)
        : CodeBlock.of("$T.$L($>\n$L$<)", Term.class, factory, CodeBlock.join(all, ",\n"));
  }

  private CodeBlock inner(StateTerm term) {
    return Trees.size(term) <= StateTerm.LARGEST_IN_LINE
        ? emit(term)
        : CodeBlock.of("$L[0]", run(Term.class, List.of(term), TermEmitter::emit));
  }

  private Stream<CodeBlock> items(List<StateTerm.Item> items) {
    return list(Entry.class, items, item -> 1, TermEmitter::item);
  }

  /** The arguments for a parameter of variable arity. */
  private <T> Stream<CodeBlock> list(
      Class<?> type,
      List<T> elements,
      ToIntFunction<T> size,
      BiFunction<TermEmitter, T, CodeBlock> writer) {
    if (elements.stream().mapToInt(size).sum() <= StateTerm.LARGEST_IN_LINE) {
      return elements.stream().map(element -> writer.apply(this, element));
    }
    List<CodeBlock> runs = new ArrayList<>();
    for (int start = 0, end = 0; start < elements.size(); start = end) {
      int total = size.applyAsInt(elements.get(end++));
      while (end < elements.size()
          && total + size.applyAsInt(elements.get(end)) <= StateTerm.LARGEST_IN_LINE) {
        total += size.applyAsInt(elements.get(end++));
      }
      runs.add(run(type, elements.subList(start, end), writer));
    }
    return Stream.of(
        CodeBlock.of("$T.join(new $T[][] {$L})", Pieces.class, type, CodeBlock.join(runs, ", ")));
  }

  /** An array that another class builds. */
  private <T> CodeBlock run(
      Class<?> type, List<T> elements, BiFunction<TermEmitter, T, CodeBlock> writer) {
    Constants constants = new Constants(file);
    TermEmitter apart = new TermEmitter(file, new ValueEmitter(file, constants));
    CodeBlock all =
        elements.stream()
            .map(element -> writer.apply(apart, element))
            .collect(CodeBlock.joining(",\n"));
    return file.array(type, constants, all);
  }

  private CodeBlock item(StateTerm.Item item) {
    if (item instanceof StateTerm.Removal removal) {
      return CodeBlock.of("$T.remove($L)", Entry.class, JavaText.string(removal.name()));
    } else if (item instanceof StateTerm.Naming naming) {
      return CodeBlock.of(
          "$T.$L($L, $L)",
          Entry.class,
          naming.operation(),
          JavaText.string(naming.name()),
          JavaText.string(naming.newName()));
    }
    StateTerm.Definition member = (StateTerm.Definition) item;
    return CodeBlock.of(
        "$T.$L($L)$L$L$L$L",
        Entry.class,
        member.kind().name().toLowerCase(Locale.ROOT),
        JavaText.string(member.name()),
        member.override() ? ".override()" : "",
        member.aimed() ? ".aimed()" : "",
        member.hidden()
            ? ".hidden()"
            : member.openKeys().isEmpty()
                ? ""
                : member.openKeys().stream()
                    .map(JavaText::string)
                    .collect(CodeBlock.joining(", ", ".uses(", ")")),
        origin(member.origin()));
  }

  private CodeBlock origin(StateTerm.Origin origin) {
    if (origin instanceof StateTerm.Fixed fixed) {
      return CodeBlock.of(
          ".$L($L)",
          fixed.value() instanceof Value.Closure ? "code" : "constant",
          values.emit(fixed.value()));
    } else if (origin instanceof StateTerm.Independent) {
      return CodeBlock.of(".independent()");
    } else if (origin instanceof StateTerm.Computed computed) {
      CodeBlock mentions = JavaText.names(computed.mentions());
      return CodeBlock.of(".$L($L)", computed.isState() ? "nestedState" : "computed", mentions);
    }
    return CodeBlock.of(
        origin instanceof StateTerm.Given
            ? ".value()"
            : origin instanceof StateTerm.Supplied ? ".supplied()" : "");
  }
}
