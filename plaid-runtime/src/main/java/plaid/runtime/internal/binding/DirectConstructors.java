package plaid.runtime.internal.binding;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/** The direct calls that make an empty builder or collection. */
final class DirectConstructors {
  private DirectConstructors() {}

  @SuppressWarnings("UnnecessaryStringBuilder") // The program asked for one.
  static @Nullable Object of(Class<?> type) {
    return switch (type.getName()) {
      case "java.lang.StringBuilder" ->
          new DirectCall() {
            @Override
            public Object call0(Object self) {
              return new StringBuilder();
            }
          };
      case "java.util.ArrayList" ->
          new DirectCall() {
            @Override
            public Object call0(Object self) {
              return new ArrayList<>();
            }
          };
      case "java.util.ArrayDeque" ->
          new DirectCall() {
            @Override
            public Object call0(Object self) {
              return new ArrayDeque<>();
            }
          };
      case "java.util.HashMap" ->
          new DirectCall() {
            @Override
            public Object call0(Object self) {
              return new HashMap<>();
            }
          };
      case "java.util.HashSet" ->
          new DirectCall() {
            @Override
            public Object call0(Object self) {
              return new HashSet<>();
            }
          };
      default -> DirectCalls.none();
    };
  }
}
