package plaid.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.LongBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import plaid.runtime.internal.value.Numbers;

class UnboxedArithmeticTest {
  private record Operation(LongBinaryOperator unboxed, BinaryOperator<Object> exact) {}

  private static final List<Operation> OPERATIONS =
      List.of(
          new Operation(Ints::add, Numbers::add),
          new Operation(Ints::subtract, Numbers::subtract),
          new Operation(Ints::multiply, Numbers::multiply),
          new Operation(Ints::divide, Numbers::divide),
          new Operation(Ints::remainder, Numbers::remainder),
          new Operation(Ints::and, Numbers::and),
          new Operation(Ints::or, Numbers::or),
          new Operation(Ints::xor, Numbers::xor),
          new Operation(Ints::shiftLeft, Numbers::shiftLeft),
          new Operation(Ints::shiftRight, Numbers::shiftRight),
          new Operation(Ints::shiftRightUnsigned, Numbers::shiftRightUnsigned));

  @Property(seed = "1", tries = 3000)
  void anAttemptIsExactOrNone(@ForAll long a, @ForAll long b) {
    for (Operation operation : OPERATIONS) {
      long result = operation.unboxed().applyAsLong(a, b);
      if (a == Ints.NONE || b == Ints.NONE) {
        assertThat(result).isEqualTo(Ints.NONE);
      } else if (result != Ints.NONE) {
        assertThat(operation.exact().apply(a, b)).isEqualTo(result);
      }
    }
  }

  @Property(seed = "1", tries = 3000)
  void anOperationWithAConstantIsTheSame(
      @ForAll long a, @ForAll @net.jqwik.api.constraints.Positive int constant) {
    assertThat(Ints.increase(a, constant)).isEqualTo(Ints.add(a, constant));
    assertThat(Ints.decrease(a, constant)).isEqualTo(Ints.subtract(a, constant));
    assertThat(Ints.scale(a, constant)).isEqualTo(Ints.multiply(a, constant));
    assertThat(Ints.reduce(a, constant)).isEqualTo(Ints.remainder(a, constant));
  }

  @Property(seed = "1", tries = 300)
  void smallOperandsNeverFallBack(@ForAll short a, @ForAll byte b) {
    long positive = 1L + (b & 15);
    for (Operation operation : OPERATIONS) {
      assertThat(operation.unboxed().applyAsLong(a, positive))
          .isEqualTo(operation.exact().apply((long) a, positive));
    }
  }
}
