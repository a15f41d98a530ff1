package dev.faultcast.streams.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultcast.reliability.ledger.Ledger;
import dev.faultcast.reliability.ledger.Shelf;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * One owner's entries in a state store. A key is the shelf's tag, the owner's name, a zero byte and
 * the entry's own key, in UTF-8.
 */
final class StoreLedger implements Ledger {
  private final KeyValueStore<Bytes, byte[]> store;
  private final byte[] owner;

  StoreLedger(KeyValueStore<Bytes, byte[]> store, String owner) {
    this.store = store;
    this.owner = owner.getBytes(UTF_8);
  }

  @Override
  public <V extends Record> @Nullable V get(Shelf<V> shelf, String key) {
    byte[] bytes = store.get(key(shelf, 0, key));
    return bytes == null ? null : Codec.decode(shelf.type(), bytes);
  }

  @Override
  public <V extends Record> void put(Shelf<V> shelf, String key, V value) {
    store.put(key(shelf, 0, key), Codec.encode(value));
  }

  @Override
  public void remove(Shelf<?> shelf, String key) {
    store.put(key(shelf, 0, key), null);
  }

  @Override
  public <V extends Record> void scan(
      Shelf<V> shelf, String from, @Nullable String before, BiConsumer<String, V> visitor) {
    range(
        shelf,
        from,
        before,
        (key, bytes) -> visitor.accept(key, Codec.decode(shelf.type(), bytes)));
  }

  @Override
  public List<String> keys(Shelf<?> shelf, String from, @Nullable String before) {
    List<String> keys = new ArrayList<>();
    range(shelf, from, before, (key, bytes) -> keys.add(key));
    return keys;
  }

  private void range(
      Shelf<?> shelf, String from, @Nullable String before, BiConsumer<String, byte[]> visitor) {
    Bytes end = before == null ? key(shelf, 1, "") : key(shelf, 0, before);
    int skip = owner.length + 2;
    try (KeyValueIterator<Bytes, byte[]> entries = store.range(key(shelf, 0, from), end)) {
      while (entries.hasNext()) {
        KeyValue<Bytes, byte[]> entry = entries.next();
        if (!entry.key.equals(end)) {
          byte[] key = entry.key.get();
          visitor.accept(new String(key, skip, key.length - skip, UTF_8), entry.value);
        }
      }
    }
  }

  private Bytes key(Shelf<?> shelf, int separator, String key) {
    byte[] own = key.getBytes(UTF_8);
    return Bytes.wrap(
        ByteBuffer.allocate(owner.length + own.length + 2)
            .put((byte) shelf.tag())
            .put(owner)
            .put((byte) separator)
            .put(own)
            .array());
  }
}
