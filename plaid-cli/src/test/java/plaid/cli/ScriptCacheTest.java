package plaid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptCacheTest {
  @TempDir File directory;

  private static Program program(int bytes) {
    return new Program(
        new TreeMap<>(Map.of("a.class", new byte[bytes])),
        List.of(),
        Optional.empty(),
        List.of(),
        List.of(),
        List.of());
  }

  private void letTimePass() {
    for (File file : directory.listFiles()) {
      assertThat(file.setLastModified(file.lastModified() - 3_600_000)).isTrue();
    }
  }

  @Test
  void theEntryUsedLongestAgoGoesFirst() {
    ScriptCache cache = new ScriptCache(directory, 2, 10_000);
    cache.store("a", program(1));
    letTimePass();
    cache.store("b", program(1));
    letTimePass();
    cache.find("a");
    cache.store("c", program(1));

    assertThat(List.of("a", "b", "c"))
        .filteredOn(key -> cache.find(key).isPresent())
        .containsExactly("a", "c");
  }

  @Test
  void theBytesAreBounded() {
    ScriptCache cache = new ScriptCache(directory, 100, 10_000);
    for (int bytes : List.of(4_000, 4_001, 4_002, 20_000)) {
      cache.store("key " + bytes, program(bytes));
    }

    assertThat(directory.list()).hasSize(2);
  }

  @Test
  void aReaderSeesAWholeEntryWhileOthersWrite() {
    ScriptCache cache = new ScriptCache(directory, 100, 1 << 24);
    IntStream.range(0, 100)
        .parallel()
        .forEach(
            i -> {
              cache.store("key", program(50_000 + i));
              assertThat(cache.find("key")).isPresent();
            });

    assertThat(directory.list()).hasSize(1);
  }

  @Test
  void everyTruncationAndFlippedByteIsRefused() {
    byte[] entry = CacheEntry.encode("key", program(10));
    assertThat(CacheEntry.decode("key", entry)).isPresent();
    assertThat(CacheEntry.decode("another", entry)).isEmpty();
    for (int i = 0; i < entry.length; i++) {
      byte[] flipped = entry.clone();
      flipped[i] ^= 1;
      assertThat(CacheEntry.decode("key", flipped)).isEmpty();
      assertThat(CacheEntry.decode("key", Arrays.copyOf(entry, i))).isEmpty();
    }
  }
}
