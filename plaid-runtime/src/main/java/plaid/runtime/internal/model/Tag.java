package plaid.runtime.internal.model;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The identity of a state. Two tags are the same only if they are one object. */
public final class Tag {
  private static final AtomicInteger SERIAL = new AtomicInteger();

  private final String id;
  private final String name;
  private final @Nullable Object origin;
  private final boolean fresh;
  private final boolean isSynchronized;
  private final int serial = SERIAL.getAndIncrement();

  /**
   * Makes a new tag.
   *
   * @param id names the declaration, uniquely and across compilations
   * @param origin whatever its maker wants to find again from the tag
   * @param fresh whether the declaration makes a new tag each time it runs
   */
  public Tag(String id, String name, @Nullable Object origin, boolean fresh) {
    this(id, name, origin, fresh, false);
  }

  /** The same, for a state that may be synchronised. */
  public Tag(
      String id, String name, @Nullable Object origin, boolean fresh, boolean isSynchronized) {
    this.isSynchronized = isSynchronized;
    this.id = id;
    this.name = name;
    this.origin = origin;
    this.fresh = fresh;
  }

  public String id() {
    return id;
  }

  public String name() {
    return name;
  }

  public @Nullable Object origin() {
    return origin;
  }

  public boolean isSynchronized() {
    return isSynchronized;
  }

  public boolean isFresh() {
    return fresh;
  }

  /** A hash that is consecutive for tags made one after another, so small tables rarely collide. */
  public int serial() {
    return serial;
  }

  @Override
  public String toString() {
    return name;
  }
}
