package plaid.runtime.internal.binding;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Stateful;

/** The library's {@code ArrayList} or {@code Array}, as a Java list. */
final class ListView extends AbstractList<@Nullable Object>
    implements CollectionView, RandomAccess {
  private final Stateful list;

  ListView(Stateful list) {
    this.list = list;
  }

  @Override
  public Stateful collection() {
    return list;
  }

  @Override
  public int size() {
    return CollectionViews.sizeOf(list);
  }

  @Override
  public @Nullable Object get(int index) {
    return list.invoke("get", Objects.checkIndex(index, size()));
  }

  @Override
  public @Nullable Object set(int index, @Nullable Object element) {
    Object old = get(index);
    list.invoke("set", index, element);
    return old;
  }

  @Override
  public void add(int index, @Nullable Object element) {
    resize("insert", Objects.checkIndex(index, size() + 1), element);
  }

  /** Copies first, since the source may be a view of this very list. */
  @Override
  public boolean addAll(int index, Collection<? extends @Nullable Object> source) {
    return super.addAll(index, new ArrayList<>(source));
  }

  @Override
  public boolean addAll(Collection<? extends @Nullable Object> source) {
    return addAll(size(), source);
  }

  @Override
  public @Nullable Object remove(int index) {
    return resize("removeAt", Objects.checkIndex(index, size()));
  }

  /** From the end, so that clearing is not quadratic. */
  @Override
  protected void removeRange(int from, int end) {
    for (int index = end - 1; index >= from; index--) {
      remove(index);
    }
  }

  private @Nullable Object resize(String method, @Nullable Object... arguments) {
    if (list.findMethod(method) == null) {
      throw new UnsupportedOperationException("an Array cannot grow or shrink");
    }
    modCount++;
    return list.invoke(method, arguments);
  }
}
