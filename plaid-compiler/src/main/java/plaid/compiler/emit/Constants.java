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
import plaid.compiler.load.TopLevel;
import plaid.runtime.internal.Cases;
import plaid.runtime.internal.Form;
import plaid.runtime.internal.Global;
import plaid.runtime.internal.Site;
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

  CodeBlock site(String name, List<String> argumentTypes) {
    return field(
        List.of(name, argumentTypes),
        Site.class,
        Privates.nameOf(name),
        "site",
        () -> {
          CodeBlock.Builder site =
              CodeBlock.builder().add("$T.of($L", Site.class, JavaText.string(name));
          if (!argumentTypes.isEmpty()) {
            site.add(", $L, $L", FileEmitter.INSTANCE, JavaText.names(argumentTypes));
          }
          return site.add(")").build();
        });
  }

  CodeBlock global(TopLevel declared) {
    return field(declared, Global.class, declared.name(), "global", () -> link(declared));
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
        patterns,
        Cases.class,
        "match",
        "cases",
        () -> CodeBlock.of("$T.of($L,\n$L)", Cases.class, FileEmitter.INSTANCE, links));
  }

  CodeBlock javaClass(String binaryName) {
    String simpleName = binaryName.substring(binaryName.lastIndexOf('.') + 1);
    return field(
        List.of(binaryName),
        Global.class,
        simpleName,
        "class",
        () -> CodeBlock.of("$L.javaClass($L)", FileEmitter.INSTANCE, JavaText.string(binaryName)));
  }

  /** A value that would otherwise be made again at each use. */
  CodeBlock boxed(Object value, CodeBlock expression) {
    String name = value instanceof String ? "text" : "n" + value.toString().replace("-", "Minus");
    return field(value, Object.class, name, "value", () -> expression);
  }

  /** Each state expression has a cache of its own. */
  CodeBlock form(CodeBlock term) {
    return field(
        new Object(),
        Form.class,
        "state",
        "form",
        () -> CodeBlock.of("$T.of($L, $L)", Form.class, FileEmitter.INSTANCE, term));
  }
}
