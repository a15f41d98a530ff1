package dev.faultcast.reliability.ledger;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Where one campaign keeps its entries: a state store in the stream, a map in {@code analyze}. */
public interface Ledger {
  <V extends Record> @Nullable V get(Shelf<V> shelf, String key);

  <V extends Record> void put(Shelf<V> shelf, String key, V value);

  void remove(Shelf<?> shelf, String key);

  /**
   * Visits entries in order of key. The visitor must not change the ledger.
   *
   * @param before the first key not to visit, or null to go on to the end
   */
  <V extends Record> void scan(
      Shelf<V> shelf, String from, @Nullable String before, BiConsumer<String, V> visitor);

  /** The keys that {@link #scan} would visit. */
  default List<String> keys(Shelf<?> shelf, String from, @Nullable String before) {
    List<String> keys = new ArrayList<>();
    scan(shelf, from, before, (key, value) -> keys.add(key));
    return keys;
  }

  /** A copy of the entries that {@link #scan} would visit. */
  default <V extends Record> Map<String, V> read(
      Shelf<V> shelf, String from, @Nullable String before) {
    Map<String, V> entries = new LinkedHashMap<>();
    scan(shelf, from, before, entries::put);
    return entries;
  }

  default <V extends Record> void each(Shelf<V> shelf, BiConsumer<String, V> visitor) {
    scan(shelf, "", null, visitor);
  }
}
