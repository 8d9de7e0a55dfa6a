package plaid.runtime.internal.binding;

import static plaid.runtime.internal.binding.JavaValues.toJava;
import static plaid.runtime.internal.binding.JavaValues.toPlaid;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The direct calls of maps and their entries. */
final class DirectMaps {
  private DirectMaps() {}

  static @Nullable Object ofMap(String name) {
    return switch (name) {
      case "size" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return (long) map(self).size();
            }
          };
      case "isEmpty" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return map(self).isEmpty();
            }
          };
      case "containsKey" ->
          new VirtualCall() {
            @Override
            Object run1(Object self, Object a) {
              return map(self).containsKey(toJava(a));
            }
          };
      case "get" ->
          new VirtualCall() {
            @Override
            Object run1(Object self, Object a) {
              return toPlaid(map(self).get(toJava(a)));
            }
          };
      case "remove" ->
          new VirtualCall() {
            @Override
            Object run1(Object self, Object a) {
              return toPlaid(map(self).remove(toJava(a)));
            }
          };
      case "put" ->
          new VirtualCall() {
            @Override
            Object run2(Object self, Object a, Object b) {
              return toPlaid(map(self).put(toJava(a), toJava(b)));
            }
          };
      case "putIfAbsent" ->
          new VirtualCall() {
            @Override
            Object run2(Object self, Object a, Object b) {
              return toPlaid(map(self).putIfAbsent(toJava(a), toJava(b)));
            }
          };
      case "getOrDefault" ->
          new VirtualCall() {
            @Override
            Object run2(Object self, Object a, Object b) {
              return toPlaid(map(self).getOrDefault(toJava(a), toJava(b)));
            }
          };
      default -> DirectCalls.none();
    };
  }

  static @Nullable Object ofEntry(String name) {
    return switch (name) {
      case "getKey" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return toPlaid(((Map.Entry<?, ?>) self).getKey());
            }
          };
      case "getValue" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return toPlaid(((Map.Entry<?, ?>) self).getValue());
            }
          };
      default -> DirectCalls.none();
    };
  }

  @SuppressWarnings("unchecked") // Plaid sees Java's types erased.
  private static Map<@Nullable Object, @Nullable Object> map(Object self) {
    return (Map<@Nullable Object, @Nullable Object>) self;
  }
}
