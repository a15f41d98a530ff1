package dev.faultcast.streams.state;

import dev.faultcast.reliability.campaign.Shelves;
import dev.faultcast.reliability.facts.Defects;
import dev.faultcast.reliability.ledger.Shelf;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A shard's most recently used entries of the kinds that every event reads, decoded. It is never
 * ahead of the store or behind it, since every write goes through both.
 */
final class Recent {
  private static final long BUDGET_BYTES = 3 << 20;

  /** About what the objects of one entry take beyond its text. */
  private static final int OVERHEAD_BYTES = 350;

  /** Names an entry. */
  record Key(char shelf, String owner, String key) {}

  /** An entry, or with no value the knowledge that there is none. */
  record Entry(@Nullable Record value, int bytes) {}

  private final Map<Key, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;

  static boolean keeps(Shelf<?> shelf) {
    char tag = shelf.tag();
    return tag == Shelves.HEAD.tag()
        || tag == Shelves.SETTINGS.tag()
        || tag == Defects.DEFECTS.tag();
  }

  @Nullable Entry get(Key key) {
    return entries.get(key);
  }

  void put(Key key, @Nullable Record value, int encodedBytes) {
    Entry entry =
        new Entry(value, OVERHEAD_BYTES + key.owner().length() + key.key().length() + encodedBytes);
    Entry replaced = entries.put(key, entry);
    bytes += entry.bytes() - (replaced == null ? 0 : replaced.bytes());
    while (bytes > BUDGET_BYTES) {
      Iterator<Entry> oldest = entries.values().iterator();
      bytes -= oldest.next().bytes();
      oldest.remove();
    }
  }
}
