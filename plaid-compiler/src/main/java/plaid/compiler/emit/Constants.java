package plaid.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Rep;
import plaid.compiler.load.TopLevel;
import plaid.runtime.internal.DoublePeek;
import plaid.runtime.internal.DoubleWrite;
import plaid.runtime.internal.FieldRead;
import plaid.runtime.internal.FieldWrite;
import plaid.runtime.internal.Form;
import plaid.runtime.internal.Global;
import plaid.runtime.internal.GlobalCache;
import plaid.runtime.internal.LongPeek;
import plaid.runtime.internal.LongWrite;
import plaid.runtime.internal.MatchCache;
import plaid.runtime.internal.MethodCache;
import plaid.runtime.internal.PlanCache;
import plaid.runtime.internal.ProtoCache;
import plaid.runtime.internal.description.PackageDescription.Kind;
import plaid.runtime.internal.model.Privates;

/**
 * The {@code static final} fields of one routine's class: its sites, links and boxed numbers. The
 * JIT treats them as constants, and they are made only if the class is used.
 */
final class Constants {
  private final FileEmitter file;
  private final Map<Object, String> names = new HashMap<>();
  private final UniqueNames unique = new UniqueNames();
  private final List<FieldSpec> fields = new ArrayList<>();

  Constants(FileEmitter file) {
    this.file = file;
  }

  List<FieldSpec> fields() {
    return fields;
  }

  private CodeBlock field(
      Object key, Class<?> type, String name, String role, Supplier<CodeBlock> initializer) {
    String known = names.get(key);
    if (known == null) {
      known = unique.claim(JavaText.stem(name) + "$" + role, "");
      names.put(key, known);
      fields.add(
          FieldSpec.builder(type, known, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .initializer(initializer.get())
              .build());
    }
    return CodeBlock.of("$L", known);
  }

  /** The cache that finds a method. */
  CodeBlock method(String name, List<String> argumentTypes) {
    return field(
        List.of(name, argumentTypes),
        MethodCache.class,
        Privates.nameOf(name),
        "method",
        () ->
            cache(
                MethodCache.class,
                argumentTypes.isEmpty()
                    ? JavaText.string(name)
                    : CodeBlock.of(
                        "$L, $L", JavaText.string(name), JavaText.names(argumentTypes))));
  }

  /** The cache that reads a field, or peeks at it as a number. */
  CodeBlock reader(String name, Rep rep) {
    return rep == Rep.OBJECT
        ? member(FieldRead.class, name, "read")
        : member(rep == Rep.LONG ? LongPeek.class : DoublePeek.class, name, "peek");
  }

  /** The cache that assigns a field an object, or a pair. */
  CodeBlock writer(String name, Rep rep) {
    return member(
        rep == Rep.OBJECT
            ? FieldWrite.class
            : rep == Rep.LONG ? LongWrite.class : DoubleWrite.class,
        name,
        "write");
  }

  private CodeBlock member(Class<?> type, String name, String role) {
    return field(
        List.of(type, name),
        type,
        Privates.nameOf(name),
        role,
        () -> cache(type, JavaText.string(name)));
  }

  private static CodeBlock cache(Class<?> type, CodeBlock arguments) {
    return CodeBlock.of("new $T($L, $L)", type, FileEmitter.INSTANCE, arguments);
  }

  /** A top-level {@code var}. */
  CodeBlock variable(TopLevel declared) {
    return field(declared, Global.class, declared.name(), "variable", () -> link(declared));
  }

  /** What yields a declaration's value. */
  CodeBlock global(TopLevel declared) {
    return declared.kind() == Kind.VAR
        ? variable(declared)
        : value(List.of(declared, false), declared.name(), "global", link(declared), false);
  }

  /** What yields a declaration's value if that is fixed already. */
  CodeBlock peek(TopLevel declared) {
    return value(List.of(declared, true), declared.name(), "peek", link(declared), true);
  }

  private CodeBlock value(Object key, String name, String role, CodeBlock global, boolean peeks) {
    return field(
        key,
        GlobalCache.class,
        name,
        role,
        () -> cache(GlobalCache.class, CodeBlock.of("$L, $L", global, peeks)));
  }

  private CodeBlock link(TopLevel declared) {
    CodeBlock name = JavaText.string(declared.name());
    if (declared instanceof TopLevel.Source source
        && source.packageName().equals(file.file.unit().packageName())) {
      ClassName home = file.layout.home(source).name();
      return home.equals(file.file.name())
          ? CodeBlock.of("$L.global($L)", FileEmitter.INSTANCE, name)
          : CodeBlock.of("$T.$L.global($L)", home, FileEmitter.INSTANCE, name);
    }
    return CodeBlock.of(
        "$L.link($L, $L)", FileEmitter.INSTANCE, JavaText.string(declared.packageName()), name);
  }

  CodeBlock module(String packageName) {
    return field(
        Set.of(packageName),
        Global.class,
        packageName,
        "module",
        () -> CodeBlock.of("$L.module($L)", FileEmitter.INSTANCE, JavaText.string(packageName)));
  }

  CodeBlock cases(List<TopLevel> patterns) {
    CodeBlock links = patterns.stream().map(this::link).collect(CodeBlock.joining(",\n"));
    return field(
        patterns, MatchCache.class, "match", "cases", () -> cache(MatchCache.class, links));
  }

  CodeBlock javaClass(String binaryName) {
    String simpleName = binaryName.substring(binaryName.lastIndexOf('.') + 1);
    CodeBlock global =
        CodeBlock.of("$L.javaClass($L)", FileEmitter.INSTANCE, JavaText.string(binaryName));
    return value(List.of(binaryName), simpleName, "class", global, false);
  }

  /**
   * What a state expression comes to whose operands are all top-level states.
   *
   * @param term null if it is just its one operand
   */
  CodeBlock proto(@Nullable CodeBlock term, List<TopLevel> operands) {
    CodeBlock.Builder arguments =
        term == null ? CodeBlock.builder().add("null") : formOf(term).toBuilder();
    operands.forEach(operand -> arguments.add(", $L", link(operand)));
    return field(
        term == null ? List.of(operands) : new Object(),
        ProtoCache.class,
        operands.isEmpty() ? "state" : operands.get(0).name(),
        "proto",
        () -> cache(ProtoCache.class, arguments.build()));
  }

  private static CodeBlock formOf(CodeBlock term) {
    return CodeBlock.of("$T.of($L, $L)", Form.class, FileEmitter.INSTANCE, term);
  }

  /** Each {@code new} and {@code <-} has a cache of its own. */
  CodeBlock plans() {
    return field(
        new Object(),
        PlanCache.class,
        "state",
        "plans",
        () -> CodeBlock.of("new $T($L)", PlanCache.class, FileEmitter.INSTANCE));
  }

  /** A value that would otherwise be made again at each use. */
  CodeBlock boxed(Object value, CodeBlock expression) {
    String name = value instanceof String ? "text" : "n" + value.toString().replace("-", "Minus");
    return field(value, Object.class, name, "value", () -> expression);
  }

  /** Each state expression has a cache of its own. */
  CodeBlock form(CodeBlock term) {
    return field(new Object(), Form.class, "state", "form", () -> formOf(term));
  }
}
