package plaid.runtime.internal.binding;

import static plaid.runtime.internal.binding.JavaValues.toJava;
import static plaid.runtime.internal.binding.JavaValues.toPlaid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Unit;

/**
 * The direct calls of collections. Each is shared by all the classes of its interface, so the
 * busiest test for {@link ArrayList}, which the JIT can then inline whatever else they have seen.
 */
final class DirectCollections {
  private DirectCollections() {}

  static @Nullable Object ofCollection(String name) {
    return switch (name) {
      case "size" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return (long)
                  (self instanceof ArrayList<?> list ? list.size() : collection(self).size());
            }
          };
      case "isEmpty" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return collection(self).isEmpty();
            }
          };
      case "iterator" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return toPlaid(collection(self).iterator());
            }
          };
      case "clear" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              collection(self).clear();
              return Unit.VALUE;
            }
          };
      case "add" ->
          new VirtualCall() {
            @Override
            Object run1(Object self, Object a) {
              Object element = toJava(a);
              return self instanceof ArrayList
                  ? arrayList(self).add(element)
                  : collection(self).add(element);
            }
          };
      case "contains" ->
          new VirtualCall() {
            @Override
            Object run1(Object self, Object a) {
              return collection(self).contains(toJava(a));
            }
          };
      case "remove" ->
          new VirtualCall() {
            @Override
            Object run1(Object self, Object a) {
              return collection(self).remove(toJava(a));
            }
          };
      default -> DirectCalls.none();
    };
  }

  static @Nullable Object ofList(String name) {
    return switch (name) {
      case "get" ->
          new VirtualCall() {
            @Override
            Object run1(Object self, Object a) {
              if (isInt(a)) {
                int i = asInt(a);
                return toPlaid(self instanceof ArrayList<?> list ? list.get(i) : list(self).get(i));
              }
              return super.run1(self, a);
            }
          };
      case "set" ->
          new VirtualCall() {
            @Override
            Object run2(Object self, Object a, Object b) {
              return isInt(a)
                  ? toPlaid(list(self).set(asInt(a), toJava(b)))
                  : super.run2(self, a, b);
            }
          };
      case "remove" ->
          new VirtualCall() {
            @Override
            Object run1(Object self, Object a) {
              return isInt(a) ? toPlaid(list(self).remove(asInt(a))) : super.run1(self, a);
            }
          };
      default -> DirectCalls.none();
    };
  }

  static @Nullable Object ofQueue(String name) {
    return switch (name) {
      case "offer" ->
          new VirtualCall() {
            @Override
            Object run1(Object self, Object a) {
              return queue(self).offer(toJava(a));
            }
          };
      case "poll" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return toPlaid(queue(self).poll());
            }
          };
      case "peek" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return toPlaid(queue(self).peek());
            }
          };
      default -> DirectCalls.none();
    };
  }

  @SuppressWarnings("NullAway") // A deque that refuses null says so itself.
  static @Nullable Object ofDeque(String name) {
    return switch (name) {
      case "push" ->
          new VirtualCall() {
            @Override
            Object run1(Object self, Object a) {
              deque(self).push(toJava(a));
              return Unit.VALUE;
            }
          };
      case "addFirst" ->
          new VirtualCall() {
            @Override
            Object run1(Object self, Object a) {
              deque(self).addFirst(toJava(a));
              return Unit.VALUE;
            }
          };
      case "addLast" ->
          new VirtualCall() {
            @Override
            Object run1(Object self, Object a) {
              deque(self).addLast(toJava(a));
              return Unit.VALUE;
            }
          };
      case "pop" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return toPlaid(deque(self).pop());
            }
          };
      case "removeFirst" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return toPlaid(deque(self).removeFirst());
            }
          };
      case "removeLast" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return toPlaid(deque(self).removeLast());
            }
          };
      case "pollFirst" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return toPlaid(deque(self).pollFirst());
            }
          };
      case "pollLast" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return toPlaid(deque(self).pollLast());
            }
          };
      case "peekFirst" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return toPlaid(deque(self).peekFirst());
            }
          };
      case "peekLast" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return toPlaid(deque(self).peekLast());
            }
          };
      default -> DirectCalls.none();
    };
  }

  @SuppressWarnings("unchecked") // Plaid sees Java's types erased.
  private static Collection<@Nullable Object> collection(Object self) {
    return (Collection<@Nullable Object>) self;
  }

  @SuppressWarnings("unchecked") // Plaid sees Java's types erased.
  private static List<@Nullable Object> list(Object self) {
    return (List<@Nullable Object>) self;
  }

  @SuppressWarnings({"unchecked", "NonApiType"}) // The exact class is the point.
  private static ArrayList<@Nullable Object> arrayList(Object self) {
    return (ArrayList<@Nullable Object>) self;
  }

  @SuppressWarnings("unchecked") // Plaid sees Java's types erased.
  private static Queue<@Nullable Object> queue(Object self) {
    return (Queue<@Nullable Object>) self;
  }

  @SuppressWarnings("unchecked") // Plaid sees Java's types erased.
  private static Deque<@Nullable Object> deque(Object self) {
    return (Deque<@Nullable Object>) self;
  }
}
