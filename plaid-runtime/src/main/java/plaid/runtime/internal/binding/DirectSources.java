package plaid.runtime.internal.binding;

import java.util.Iterator;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The direct calls of what yields one value after another: iterators and {@link Random}. */
final class DirectSources {
  private DirectSources() {}

  static @Nullable Object ofIterator(String name) {
    return switch (name) {
      case "hasNext" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return ((Iterator<?>) self).hasNext();
            }
          };
      case "next" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return JavaValues.toPlaid(((Iterator<?>) self).next());
            }
          };
      default -> DirectCalls.none();
    };
  }

  static @Nullable Object ofRandom(String name) {
    return switch (name) {
      case "nextInt" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return (long) ((Random) self).nextInt();
            }

            @Override
            Object run1(Object self, Object a) {
              return isInt(a) ? (long) ((Random) self).nextInt(asInt(a)) : super.run1(self, a);
            }
          };
      case "nextLong" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return ((Random) self).nextLong();
            }
          };
      case "nextDouble" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return ((Random) self).nextDouble();
            }
          };
      case "nextBoolean" ->
          new VirtualCall() {
            @Override
            Object run0(Object self) {
              return ((Random) self).nextBoolean();
            }
          };
      default -> DirectCalls.none();
    };
  }
}
