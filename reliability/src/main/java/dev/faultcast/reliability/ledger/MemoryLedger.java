package dev.faultcast.reliability.ledger;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A ledger on the heap. */
public final class MemoryLedger implements Ledger {
  private final Map<Character, NavigableMap<String, Record>> shelves = new HashMap<>();

  private NavigableMap<String, Record> entries(Shelf<?> shelf) {
    return shelves.computeIfAbsent(shelf.tag(), tag -> new TreeMap<>());
  }

  @Override
  public <V extends Record> @Nullable V get(Shelf<V> shelf, String key) {
    return shelf.type().cast(entries(shelf).get(key));
  }

  @Override
  public <V extends Record> void put(Shelf<V> shelf, String key, V value) {
    entries(shelf).put(key, value);
  }

  @Override
  public void remove(Shelf<?> shelf, String key) {
    entries(shelf).remove(key);
  }

  @Override
  public <V extends Record> void scan(
      Shelf<V> shelf, String from, @Nullable String before, BiConsumer<String, V> visitor) {
    NavigableMap<String, Record> all = entries(shelf);
    (before == null ? all.tailMap(from) : all.subMap(from, before))
        .forEach((key, value) -> visitor.accept(key, shelf.type().cast(value)));
  }
}
