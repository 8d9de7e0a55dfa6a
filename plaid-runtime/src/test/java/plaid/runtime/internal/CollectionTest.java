package plaid.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static plaid.runtime.internal.TestFile.newObject;
import static plaid.runtime.internal.TestFile.read;
import static plaid.runtime.internal.TestFile.update;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Neither an object nor a cache keeps alive what the program has let go of. */
class CollectionTest {
  private static final int FRESH_TAGS = 2_000;

  /** Room for what the bounded caches of a site that is still alive may remember. */
  private static final int MOST_REMEMBERED = 40;

  private final TestFile file = new TestFile();

  @ParameterizedTest
  @ValueSource(ints = {0, Instance.INLINE_SLOTS - 1, Instance.INLINE_SLOTS, 9})
  void aFieldsValueGoesWithItsState(int fieldsBefore) {
    Object root = file.state("File", null, constants(fieldsBefore));
    Object open = file.state("Open", root, Entry.val("buffer"));
    Object object = newObject(root);
    Form site = Form.of(file, Term.specialize(Term.operand(), Entry.field("buffer").supplied()));
    site.proto(open).beginUpdate(object).update(object, new Object(), null, null, null);
    Reference<Object> buffer = new WeakReference<>(read(object, "buffer"));

    update(object, file.state("Closed", root));

    assertAtMostSurvive(0, List.of(buffer), object, site, open);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, Instance.INLINE_SLOTS})
  void aComputedValueGoesWhenTheObjectIsReplaced(int fieldsBefore) {
    Object root = file.state("File", null, constants(fieldsBefore));
    Form site = Form.of(file, Term.specialize(Term.operand(), Entry.val("buffer").computed()));
    Object state = site.state(site.proto(root, TestFile.routine(fields -> new Object())));
    Object object = newObject(state);
    Reference<Object> buffer = new WeakReference<>(read(object, "buffer"));

    Proto.of(file.state("Blank", null)).beginReplace(object).replace(object, new Object[0]);

    assertAtMostSurvive(0, List.of(buffer), object, site, state);
  }

  @Test
  void freshTagsGoThoughOneObjectHasPassedThroughThemAll() {
    Object root = file.state("Job", null);
    Object idle = file.state("Idle", root);
    Object object = newObject(idle);
    List<Reference<Object>> tags = new ArrayList<>();
    for (int i = 0; i < FRESH_TAGS; i++) {
      Object fresh = file.localState("Busy", root, Entry.val("n").constant(1L));
      tags.add(new WeakReference<>(((State) fresh).tag()));
      update(object, fresh);
      // Both a lasting and a passing shape must be seen to lead to a fresh one.
      if (i % 2 == 0) {
        update(object, idle);
      }
    }
    update(object, idle);

    assertAtMostSurvive(0, tags, object, idle);
  }

  @Test
  void aSiteRemembersOnlyAFewOfTheFreshTagsThatItComposed() {
    Object root = file.state("Job", null);
    Object object = newObject(root);
    Form site = Form.of(file, Term.specialize(Term.operand(), Entry.field("n").supplied()));
    List<Reference<Object>> tags = new ArrayList<>();
    for (int i = 0; i < FRESH_TAGS; i++) {
      Object fresh = file.localState("Busy", root, Entry.val("n"));
      tags.add(new WeakReference<>(((State) fresh).tag()));
      site.proto(fresh).beginUpdate(object).update(object, 1L, null, null, null);
    }

    assertAtMostSurvive(MOST_REMEMBERED, tags, object, site, root);
  }

  private static Entry[] constants(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Entry.val("field" + i).constant(0L))
        .toArray(Entry[]::new);
  }

  /** Collects a few times, while the program still holds {@code inUse}. */
  private static void assertAtMostSurvive(
      int most, List<Reference<Object>> references, Object... inUse) {
    try {
      long alive = references.size();
      for (int round = 0; round < 10 && alive > most; round++) {
        System.gc();
        alive = references.stream().filter(reference -> !reference.refersTo(null)).count();
      }
      assertThat(alive).isLessThanOrEqualTo(most);
    } finally {
      Reference.reachabilityFence(inUse);
    }
  }
}
