package plaid.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.binding.JavaMembers;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Writer;

/** One site's members of built-in values and Java objects, by the receiver's class. */
public final class ForeignCache {
  private static final int MOST_ENTRIES = 8;

  private final String name;
  private final @Nullable CompiledFile file;
  private final List<String> argumentTypes;
  private @Nullable Link<Code> methods;
  private @Nullable Link<Reader> readers;
  private @Nullable Link<Writer> writers;

  private record Link<T>(Object key, T target, @Nullable Link<T> next, int length) {}

  ForeignCache(String name, @Nullable CompiledFile file, List<String> argumentTypes) {
    this.name = name;
    this.file = file;
    this.argumentTypes = argumentTypes;
  }

  Code method(Object receiver) {
    Object key = keyOf(receiver);
    Code code = find(methods, key);
    if (code == null) {
      code = Members.foreignMethod(receiver, name, hints());
      methods = add(methods, key, code);
    }
    return code;
  }

  Reader reader(Object receiver) {
    Object key = keyOf(receiver);
    Reader reader = find(readers, key);
    if (reader == null) {
      reader = Members.foreignReader(receiver, name);
      readers = add(readers, key, reader);
    }
    return reader;
  }

  Writer writer(Object receiver) {
    Object key = keyOf(receiver);
    Writer writer = find(writers, key);
    if (writer == null) {
      writer = Members.foreignWriter(receiver, name);
      writers = add(writers, key, writer);
    }
    return writer;
  }

  /** The two Booleans share a class, but are in different states. */
  private static Object keyOf(Object receiver) {
    return receiver instanceof Boolean ? receiver : JavaMembers.cacheKey(receiver);
  }

  private static <T> @Nullable T find(@Nullable Link<T> first, Object key) {
    for (Link<T> link = first; link != null; link = link.next) {
      if (link.key == key) {
        return link.target;
      }
    }
    return null;
  }

  private static <T> Link<T> add(@Nullable Link<T> first, Object key, T target) {
    return first == null || first.length == MOST_ENTRIES
        ? new Link<>(key, target, null, 1)
        : new Link<>(key, target, first, first.length + 1);
  }

  private List<@Nullable Class<?>> hints() {
    List<@Nullable Class<?>> hints = new ArrayList<>();
    for (String type : argumentTypes) {
      hints.add(file == null || type.isEmpty() ? null : JavaMembers.load(file.loader(), type));
    }
    return hints;
  }
}
