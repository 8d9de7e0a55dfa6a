package plaid.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import plaid.compiler.ir.StateTerm;
import plaid.compiler.ir.Value;
import plaid.runtime.internal.Entry;
import plaid.runtime.internal.Term;

/** Writes the fixed part of a state expression, as calls that build the runtime's {@link Term}. */
final class TermEmitter {
  private final ValueEmitter values;

  TermEmitter(ValueEmitter values) {
    this.values = values;
  }

  CodeBlock emit(StateTerm term) {
    if (term instanceof StateTerm.Members members) {
      return call("members", members.items().stream().map(this::item));
    } else if (term instanceof StateTerm.Specialization specialization) {
      return call(
          "specialize",
          Stream.concat(
              Stream.of(emit(specialization.base())),
              specialization.items().stream().map(this::item)));
    } else if (term instanceof StateTerm.Composition composition) {
      return call("with", composition.parts().stream().map(this::emit));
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

  private CodeBlock item(StateTerm.Item item) {
    if (item instanceof StateTerm.Removal removal) {
      return CodeBlock.of("$T.remove($L)", Entry.class, JavaText.string(removal.name()));
    } else if (item instanceof StateTerm.Renaming renaming) {
      return CodeBlock.of(
          "$T.rename($L, $L)",
          Entry.class,
          JavaText.string(renaming.name()),
          JavaText.string(renaming.newName()));
    }
    StateTerm.Definition member = (StateTerm.Definition) item;
    return CodeBlock.of(
        "$T.$L($L)$L$L$L",
        Entry.class,
        member.kind().name().toLowerCase(Locale.ROOT),
        JavaText.string(member.name()),
        member.override() ? ".override()" : "",
        member.aimed() ? ".aimed()" : "",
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
      CodeBlock mentions =
          computed.mentions().stream().map(JavaText::string).collect(CodeBlock.joining(", "));
      return CodeBlock.of(".$L($L)", computed.isState() ? "nestedState" : "computed", mentions);
    }
    return CodeBlock.of(
        origin instanceof StateTerm.Given
            ? ".value()"
            : origin instanceof StateTerm.Supplied ? ".supplied()" : "");
  }
}
