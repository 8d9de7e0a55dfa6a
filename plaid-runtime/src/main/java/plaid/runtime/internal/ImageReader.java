package plaid.runtime.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plaid.runtime.LinkException;
import plaid.runtime.internal.library.HashTable;
import plaid.runtime.internal.library.SortedTable;
import plaid.runtime.internal.library.Storage;
import plaid.runtime.internal.library.Table;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Part;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Numbers;
import plaid.runtime.internal.value.Rational;
import plaid.runtime.internal.value.Unit;

/**
 * Makes fresh copies of all that is in a {@link ModuleImage}: first each thing empty, then its
 * contents.
 */
final class ImageReader {
  private final ModuleImage image;
  private final @Nullable Object[] made;

  private ImageReader(ModuleImage image) {
    this.image = image;
    this.made = new Object[image.nodes().size()];
  }

  static Instance instantiate(ModuleImage image) {
    ImageReader reader = new ImageReader(image);
    Instance module = reader.readAll();
    for (Object thing : reader.made) {
      if (thing instanceof Table table) {
        table.place();
      }
    }
    return module;
  }

  private Instance readAll() {
    try {
      // Backwards, so that the outermost object that holds a module is the one that it is linked
      // through.
      for (int i = made.length - 1; i >= 0; i--) {
        fill(get(i), image.nodes().get(i));
      }
      return (Instance) get(0);
    } catch (ReflectiveOperationException
        | ClassCastException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | NoSuchElementException e) {
      throw new LinkException("the stored package is damaged (" + e + ")\nwrite its jar again");
    }
  }

  private Object get(String ref) throws ReflectiveOperationException {
    return get(Integer.parseInt(ref));
  }

  private @Nullable Object optional(String ref) throws ReflectiveOperationException {
    return ref.equals(ModuleImage.NONE) ? null : get(ref);
  }

  private Object get(int index) throws ReflectiveOperationException {
    Object known = made[index];
    if (known == null) {
      known = make(image.nodes().get(index), image.live().get(index));
      made[index] = known;
    }
    return known;
  }

  private Object make(List<String> node, @Nullable Object live)
      throws ReflectiveOperationException {
    return switch (node.get(0)) {
      case "unit" -> Unit.VALUE;
      case "true", "false" -> Boolean.valueOf(node.get(0));
      case "string" -> node.get(1);
      case "integer" -> Numbers.normalize(new BigInteger(node.get(1)));
      case "float" -> Double.valueOf(node.get(1));
      case "rational" -> Rational.of(new BigInteger(node.get(1)), new BigInteger(node.get(2)));
      case "class" ->
          optional(node.get(1)) instanceof ModuleInstance home
              ? Class.forName(node.get(2), false, home.own.loader())
              : live != null ? live : Class.forName(node.get(2), false, image.loader());
      case "module" -> module(node, image.origin(live));
      case "default" -> image.origin(live).defaultModule(node.get(1));
      case "member" ->
          new ModuleMember(
              (ModuleInstance) get(node.get(1)),
              ModuleMember.Role.valueOf(node.get(2)),
              node.get(3));
      case "state" -> state((Class<?>) get(node.get(1)), node.get(2));
      case "code" -> emptyCode((Class<?>) get(node.get(1)));
      case "cell" -> new Cell(Unit.VALUE);
      case "storage" -> Storage.of(new Object[0]);
      case "table" -> emptyTable(optional(node.get(1)));
      case "object" -> new Instance(Shape.of(ObjectValue.EMPTY));
      default -> Optional.ofNullable(live).orElseThrow();
    };
  }

  private static Object module(List<String> node, Packages origin) {
    ModuleInstance module = ModuleInstance.fresh(origin, node.get(1));
    module.wasInitialized = !node.get(2).equals(ModuleImage.NONE);
    return module;
  }

  private static Object state(Class<?> fileClass, String name) {
    return Packages.of(fileClass.getClassLoader()).file(fileClass.getName()).global(name).get();
  }

  private static Object emptyTable(@Nullable Object less) {
    return less == null
        ? HashTable.MAKE.call0(Unit.VALUE)
        : SortedTable.MAKE.call1(Unit.VALUE, less);
  }

  private static Object emptyCode(Class<?> type) throws ReflectiveOperationException {
    Constructor<?> constructor = type.asSubclass(Code.class).getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    return constructor.newInstance(new Object[constructor.getParameterCount()]);
  }

  private void fill(Object value, List<String> node) throws ReflectiveOperationException {
    Iterator<String> words = node.listIterator(1);
    switch (node.get(0)) {
      case "cell" -> ((Cell) value).set(get(words.next()));
      case "storage" -> {
        while (words.hasNext()) {
          ((Storage) value).add(get(words.next()));
        }
      }
      case "table" -> {
        List<Object> contents = new ArrayList<>();
        for (String ref : node.subList(2, node.size())) {
          contents.add(get(ref));
        }
        ((Table) value).refill(contents);
      }
      case "code" -> {
        words.next();
        while (words.hasNext()) {
          Field field = value.getClass().getDeclaredField(words.next());
          field.setAccessible(true);
          field.set(value, get(words.next()));
        }
      }
      case "object" -> fillObject((Instance) value, words);
      default -> {}
    }
  }

  private void fillObject(Instance object, Iterator<String> words)
      throws ReflectiveOperationException {
    List<@Nullable Object> values = new ArrayList<>();
    ObjectValue value = read(words, values, object);
    Plan plan =
        new Template(value, Collections.nCopies(values.size(), Step.VALUE), Lifetime.FRESH)
            .creation();
    plan.apply(object, values.toArray());
  }

  private ObjectValue read(Iterator<String> words, List<@Nullable Object> values, Instance object)
      throws ReflectiveOperationException {
    List<Part> parts = new ArrayList<>();
    for (String word = words.next(); !word.equals(")"); word = words.next()) {
      if (word.equals("(")) {
        List<Dimension.Level> chain = new ArrayList<>();
        for (String tag = words.next(); !tag.equals(")"); tag = words.next()) {
          chain.add(new Dimension.Level(tagOf(get(tag)), read(words, values, object)));
        }
        parts.add(new Dimension(chain));
        continue;
      }
      Member member =
          Member.of(
              words.next(),
              Member.Kind.valueOf(word),
              words.next().equals("concrete"),
              words.next().equals("override"));
      Object definition = optional(words.next());
      Object stored = optional(words.next());
      Map<String, String> keys = new HashMap<>();
      for (int count = Integer.parseInt(words.next()); count > 0; count--) {
        keys.put(words.next(), words.next());
      }
      member = member.with(new Member.Privacy(true, keys));
      if (definition instanceof ModuleMember own) {
        own.module.linkThrough(object);
      }
      parts.add(
          member
              .defined(definition)
              .placed(stored == null ? Member.NONE : values.size(), Member.NONE));
      if (stored != null) {
        values.add(stored);
      }
    }
    return new ObjectValue(parts);
  }

  private static Tag tagOf(Object value) {
    if (value instanceof Class<?> javaInterface) {
      return JavaInterfaces.asRoot(javaInterface).template().value.tags().get(0);
    }
    return value instanceof Tag tag ? tag : Composer.aim(value);
  }
}
