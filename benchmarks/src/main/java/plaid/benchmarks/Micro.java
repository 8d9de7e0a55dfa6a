package plaid.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.function.IntFunction;
import micro.MicroPackage;
import plaid.benchmarks.micro.Link;
import plaid.benchmarks.micro.NotifyingSlot;
import plaid.benchmarks.micro.PatternLight;
import plaid.benchmarks.micro.StatelessLight;
import plaid.runtime.PlaidObject;

/** A row of a table of small operations. A group's first row is the one that ratios refer to. */
enum Micro {
  PATTERN_PLAIN(Table.TRANSITIONS, "no fields", "State pattern"),
  STATELESS_PLAIN(Table.TRANSITIONS, "no fields", "stateless4j"),
  PLAID_PLAIN(Table.TRANSITIONS, "no fields", "Plaid"),
  PLAID_TWO(Table.TRANSITIONS, "no fields", "Plaid, 2 dimensions"),
  PLAID_TWENTY(Table.TRANSITIONS, "no fields", "Plaid, 20 dimensions"),
  PATTERN_FIELDS(Table.TRANSITIONS, "a field in each state", "State pattern"),
  STATELESS_FIELDS(Table.TRANSITIONS, "a field in each state", "stateless4j"),
  PLAID_FIELDS(Table.TRANSITIONS, "a field in each state", "Plaid"),
  JAVA_OBJECT(Table.SIZES, "three references", "Java"),
  PLAID_OBJECT(Table.SIZES, "three references", "Plaid"),
  PLAIN_FIELD(Table.FIELDS, "Plaid", "a plain field"),
  PRIVATE_FIELD(Table.FIELDS, "Plaid", "a private field"),
  MERGED_FIELD(Table.FIELDS, "Plaid", "a merged field"),
  SECOND_USE(Table.FIELDS, "Plaid", "a private field in a stateval's second use"),
  JAVA_2(Table.MONITORS, "2 threads", "synchronized and notifyAll"),
  PLAID_2(Table.MONITORS, "2 threads", "Plaid"),
  JAVA_8(Table.MONITORS, "8 threads", "synchronized and notifyAll"),
  PLAID_8(Table.MONITORS, "8 threads", "Plaid"),
  JAVA_64(Table.MONITORS, "64 threads", "synchronized and notifyAll"),
  PLAID_64(Table.MONITORS, "64 threads", "Plaid");

  final Table table;
  final String group;
  final String title;

  Micro(Table table, String group, String title) {
    this.table = table;
    this.group = group;
    this.title = title;
  }

  /** Returns a function that does the operation a given number of times. */
  IntFunction<?> load() {
    return switch (this) {
      case PATTERN_PLAIN -> PatternLight.plain();
      case STATELESS_PLAIN -> StatelessLight.plain();
      case PLAID_PLAIN -> inPlaid("plainLights");
      case PLAID_TWO -> inPlaid("lightsOfTwoDimensions");
      case PLAID_TWENTY -> inPlaid("lightsOfTwentyDimensions");
      case PATTERN_FIELDS -> PatternLight.withFields();
      case STATELESS_FIELDS -> StatelessLight.withFields();
      case PLAID_FIELDS -> inPlaid("lightsWithFields");
      case JAVA_OBJECT -> Link::chain;
      case PLAID_OBJECT -> inPlaid("links");
      case PLAIN_FIELD -> inPlaid("plainField");
      case PRIVATE_FIELD -> inPlaid("privateField");
      case MERGED_FIELD -> inPlaid("mergedField");
      case SECOND_USE -> inPlaid("secondUse");
      case JAVA_2 -> NotifyingSlot.among(2);
      case PLAID_2 -> inPlaid("buffer", 2);
      case JAVA_8 -> NotifyingSlot.among(8);
      case PLAID_8 -> inPlaid("buffer", 8);
      case JAVA_64 -> NotifyingSlot.among(64);
      case PLAID_64 -> inPlaid("buffer", 64);
    };
  }

  /** The named Plaid function yields an object with a method {@code repeat(count)}. */
  private static IntFunction<?> inPlaid(String function, Object... arguments) {
    PlaidObject subject =
        (PlaidObject) requireNonNull(MicroPackage.getPackage().invoke(function, arguments));
    return count -> subject.invoke("repeat", count);
  }
}
