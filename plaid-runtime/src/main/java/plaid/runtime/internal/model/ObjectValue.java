package plaid.runtime.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Dimension.Level;

/** An object value: loose members and dimensions, in the order in which they were composed. */
public record ObjectValue(List<Part> parts) {
  public static final ObjectValue EMPTY = new ObjectValue(List.of());

  public ObjectValue {
    parts = List.copyOf(parts);
  }

  public static ObjectValue of(Part part) {
    return new ObjectValue(List.of(part));
  }

  /** Composition, {@code this with other}. Nothing is checked until an object is made. */
  public ObjectValue with(ObjectValue other) {
    List<Part> all = new ArrayList<>(parts);
    all.addAll(other.parts);
    return new ObjectValue(all);
  }

  /** The dimension that is all of this value, if it is a tagged state and nothing more. */
  public @Nullable Dimension soleDimension() {
    return parts.size() == 1 && parts.get(0) instanceof Dimension only ? only : null;
  }

  /** Every tag, outer and inner, with any repeats. A state precedes what is nested in it. */
  public List<Tag> tags() {
    List<Tag> tags = new ArrayList<>();
    addTags(tags);
    return tags;
  }

  private void addTags(List<Tag> tags) {
    for (Part part : parts) {
      if (part instanceof Dimension dimension) {
        for (Level level : dimension.chain()) {
          tags.add(level.tag());
          level.body().addTags(tags);
        }
      }
    }
  }

  /** The most specific tag of every dimension, at any depth, the enclosing one first. */
  public List<Tag> leaves() {
    List<Tag> leaves = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Dimension dimension) {
        leaves.add(dimension.leaf());
        for (Level level : dimension.chain()) {
          leaves.addAll(level.body().leaves());
        }
      }
    }
    return leaves;
  }

  /** Every member, visible or not, a superstate's before its case's. */
  public List<Located> members() {
    List<Located> members = new ArrayList<>();
    addMembers(members, null, null, null);
    return members;
  }

  private void addMembers(
      List<Located> members, @Nullable Tag holder, @Nullable Tag root, @Nullable Tag outer) {
    for (Part part : parts) {
      if (part instanceof Member member) {
        members.add(new Located(member, holder, root, outer));
      } else if (part instanceof Dimension dimension) {
        for (Level level : dimension.chain()) {
          Tag tag = level.tag();
          level.body().addMembers(members, tag, dimension.root(), outer == null ? tag : outer);
        }
      }
    }
  }

  /** Replaces each member, at any depth and in order, with the result; null removes it. */
  public ObjectValue mapMembers(Rewrite rewrite) {
    List<Part> mapped = new ArrayList<>(parts.size());
    for (Part part : parts) {
      if (part instanceof Member member) {
        Member result = rewrite.apply(member);
        if (result != null) {
          mapped.add(result);
        }
      } else if (part instanceof Dimension dimension) {
        List<Level> chain = new ArrayList<>(dimension.chain().size());
        for (Level level : dimension.chain()) {
          chain.add(new Level(level.tag(), level.body().mapMembers(rewrite)));
        }
        mapped.add(new Dimension(chain));
      }
    }
    return new ObjectValue(mapped);
  }

  /** Replaces each dimension, innermost first, with the result. */
  ObjectValue mapDimensions(UnaryOperator<Dimension> rewrite) {
    List<Part> mapped = new ArrayList<>(parts.size());
    for (Part part : parts) {
      if (part instanceof Dimension dimension) {
        List<Level> chain = new ArrayList<>(dimension.chain().size());
        for (Level level : dimension.chain()) {
          chain.add(new Level(level.tag(), level.body().mapDimensions(rewrite)));
        }
        mapped.add(rewrite.apply(new Dimension(chain)));
      } else {
        mapped.add(part);
      }
    }
    return new ObjectValue(mapped);
  }

  /** What becomes of one member. */
  public interface Rewrite {
    @Nullable Member apply(Member member);
  }
}
