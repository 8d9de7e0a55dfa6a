package plaid.compiler.typed;

import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Span;

/**
 * An expression that has been evaluated, but whose value has not yet been put to any use.
 *
 * @param place where the value stays unless its use takes it away
 * @param stamp how often the place might have been overwritten when it was read
 */
record Operand(Ty type, Span span, @Nullable Place place, int stamp) {
  Operand(Ty type, Span span) {
    this(type, span, null, 0);
  }

  /** What a message calls it. */
  String title() {
    String text = span.text();
    return text.length() <= 30 && !text.contains("\n") ? text : "the value";
  }
}
