package plaid.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.binding.JavaMembers;
import plaid.runtime.internal.model.Privates;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Writer;

/** One site's members of built-in values and Java objects, by the receiver's class. */
final class ForeignCache {
  private static final int MOST_ENTRIES = 8;

  private final String name;
  private final @Nullable CompiledFile file;
  private final List<String> argumentTypes;
  private @Nullable Link<Code> methods;
  private @Nullable Link<Reader> readers;
  private @Nullable Link<Writer> writers;

  /** Serves either every instance of {@code type}, or one {@code sole} receiver. */
  private record Link<T>(
      @Nullable Class<?> type,
      @Nullable Object sole,
      T target,
      @Nullable Link<T> next,
      int length) {
    boolean serves(Object receiver) {
      return type == receiver.getClass() || sole == receiver;
    }
  }

  ForeignCache(String name, @Nullable CompiledFile file, List<String> argumentTypes) {
    this.name = name.endsWith(Privates.OR_PUBLIC) ? Privates.nameOf(name) : name;
    this.file = file;
    this.argumentTypes = argumentTypes;
  }

  @Nullable Code latestMethod(Object receiver) {
    Link<Code> latest = methods;
    return latest != null && latest.serves(receiver) ? latest.target : null;
  }

  Code method(Object receiver) {
    Code code = find(methods, receiver);
    if (code == null) {
      code = Members.foreignMethod(receiver, name, hints());
      methods = add(methods, receiver, code);
    }
    return code;
  }

  Reader reader(Object receiver) {
    Reader reader = find(readers, receiver);
    if (reader == null) {
      reader = Members.foreignReader(receiver, name);
      readers = add(readers, receiver, reader);
    }
    return reader;
  }

  Writer writer(Object receiver) {
    Writer writer = find(writers, receiver);
    if (writer == null) {
      writer = Members.foreignWriter(receiver, name);
      writers = add(writers, receiver, writer);
    }
    return writer;
  }

  private static <T> @Nullable T find(@Nullable Link<T> first, Object receiver) {
    for (Link<T> link = first; link != null; link = link.next) {
      if (link.serves(receiver)) {
        return link.target;
      }
    }
    return null;
  }

  private static <T> Link<T> add(@Nullable Link<T> first, Object receiver, T target) {
    Link<T> kept = first == null || first.length == MOST_ENTRIES ? null : first;
    int length = kept == null ? 1 : kept.length + 1;
    return hasOwnMembers(receiver)
        ? new Link<>(null, receiver, target, kept, length)
        : new Link<>(receiver.getClass(), null, target, kept, length);
  }

  /** Each class has its own static members, and the two Booleans are in different states. */
  static boolean hasOwnMembers(Object receiver) {
    return receiver instanceof Class || receiver instanceof Boolean;
  }

  private List<@Nullable Class<?>> hints() {
    List<@Nullable Class<?>> hints = new ArrayList<>();
    for (String type : argumentTypes) {
      hints.add(file == null || type.isEmpty() ? null : JavaMembers.load(file.loader(), type));
    }
    return hints;
  }
}
