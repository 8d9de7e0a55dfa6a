package plaid.runtime.internal;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.ModuleMember.Role;
import plaid.runtime.internal.description.JavaNames;
import plaid.runtime.internal.library.SortedTable;
import plaid.runtime.internal.library.Storage;
import plaid.runtime.internal.library.Table;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Part;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Numbers;
import plaid.runtime.internal.value.Rational;
import plaid.runtime.internal.value.Unit;

/**
 * Takes the {@link ModuleImage} of a module. It keeps a queue, since linked data can be any length.
 */
final class ImageWriter {
  private final IdentityHashMap<Object, Integer> indices = new IdentityHashMap<>();
  private final List<Object> found = new ArrayList<>();
  private final Map<Integer, Object> live = new HashMap<>();

  private ImageWriter() {}

  static ModuleImage imageOf(Instance module) {
    ImageWriter writer = new ImageWriter();
    writer.ref(module);
    List<List<String>> nodes = new ArrayList<>();
    for (int i = 0; i < writer.found.size(); i++) {
      nodes.add(writer.node(writer.found.get(i), i));
    }
    return new ModuleImage(nodes, writer.live, ImageWriter.class.getClassLoader());
  }

  private String ref(@Nullable Object value) {
    if (value == null) {
      return ModuleImage.NONE;
    }
    if (indices.putIfAbsent(value, found.size()) == null) {
      found.add(value);
    }
    return String.valueOf(indices.get(value));
  }

  private List<String> node(Object value, int index) {
    if (value instanceof Unit || value instanceof Boolean) {
      return List.of(value.toString());
    } else if (value instanceof String text) {
      return List.of("string", text);
    } else if (value instanceof Rational fraction) {
      return List.of(
          "rational", fraction.numerator().toString(), fraction.denominator().toString());
    } else if (Numbers.isNumber(value)) {
      return List.of(value instanceof Double ? "float" : "integer", value.toString());
    } else if (value instanceof Class<?> type) {
      live.put(index, type);
      return List.of(
          "class",
          ref(type.getClassLoader() instanceof ModuleLoader loader ? loader.module() : null),
          type.getName());
    } else if (value instanceof ModuleInstance module) {
      live.put(index, module.origin);
      return List.of(
          "module",
          module.packageName,
          module.isInitialized() || module.wasInitialized ? "initialized" : ModuleImage.NONE);
    } else if (value instanceof ModuleMember member) {
      return List.of("member", ref(member.module), member.role.name(), member.name);
    } else if (value instanceof Cell cell) {
      return List.of("cell", ref(cell.get()));
    } else if (value instanceof Storage storage) {
      return withRefs(List.of("storage"), List.of(storage.toArray()));
    } else if (value instanceof Table table) {
      String order = ref(table instanceof SortedTable sorted ? sorted.less() : null);
      return withRefs(List.of("table", order), table.contents());
    } else if (value instanceof Instance object) {
      ModuleInstance linked = index == 0 ? null : ModuleInstance.defaultBehind(object);
      if (linked != null) {
        live.put(index, linked.origin);
        return List.of("default", linked.packageName);
      }
      List<String> words = new ArrayList<>(List.of("object"));
      write(object.shape.value(), object, words);
      return words;
    } else if (value instanceof Code
        && value.getClass().getName().contains(JavaNames.FILE_SUFFIX)) {
      return code(value);
    }
    Tag tag =
        value instanceof Tag own
            ? own
            : value instanceof State state && state.isTopLevel() && state.isDeclaredWithTag()
                ? state.tag()
                : null;
    if (tag != null && !tag.isFresh() && tag.origin() instanceof CompiledFile file) {
      return List.of("state", ref(file.getClass()), tag.name());
    }
    live.put(index, value);
    return List.of(
        "shared",
        value instanceof Tag fresh
            ? "an object in the local state " + fresh
            : Descriptions.of(value));
  }

  private List<String> withRefs(List<String> words, List<Object> values) {
    return Stream.concat(words.stream(), values.stream().map(this::ref)).toList();
  }

  private void write(ObjectValue value, Instance object, List<String> words) {
    for (Part part : value.parts()) {
      if (part instanceof Member member && !member.name().equals(Monitor.MEMBER.name())) {
        // A copy starts uninitialised, so a module's own fields are abstract again.
        boolean reset =
            member.definition() instanceof ModuleMember own
                && (own.role == Role.IMPORT || (member.isField() && !own.module.isState(own.name)));
        Collections.addAll(
            words,
            member.kind().name(),
            member.name(),
            member.concrete() && !reset ? "concrete" : "abstract",
            member.override() ? "override" : ModuleImage.NONE,
            ref(member.definition()),
            ref(member.slot() == Member.NONE ? null : object.slot(member.slot())),
            String.valueOf(member.privacy().keys().size()));
        new TreeMap<>(member.privacy().keys())
            .forEach((compiled, present) -> Collections.addAll(words, compiled, present));
      } else if (part instanceof Dimension dimension) {
        words.add("(");
        for (Dimension.Level level : dimension.chain()) {
          words.add(
              ref(
                  level.tag().origin() instanceof Class<?> javaInterface
                      ? javaInterface
                      : level.tag()));
          write(level.body(), object, words);
        }
        words.add(")");
      }
    }
    words.add(")");
  }

  /** Generated code has no state but the variables that it captured. */
  private List<String> code(Object code) {
    List<String> words = new ArrayList<>(List.of("code", ref(code.getClass())));
    for (Field field : code.getClass().getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        try {
          field.setAccessible(true);
          Collections.addAll(words, field.getName(), ref(field.get(code)));
        } catch (IllegalAccessException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    return words;
  }
}
