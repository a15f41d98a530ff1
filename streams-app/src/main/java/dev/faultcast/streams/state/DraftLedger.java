package dev.faultcast.streams.state;

import dev.faultcast.reliability.ledger.Ledger;
import dev.faultcast.reliability.ledger.Shelf;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A ledger for one piece of work. It reads each entry of the ledger behind it once, and writes it
 * once, at {@link #save}, however often the work changes it.
 */
final class DraftLedger implements Ledger {
  /** Past so many entries, the draft is saved and begun again, which bounds its memory. */
  static final int MOST_ENTRIES = 20_000;

  private final Ledger behind;
  private final List<Page<?>> pages = new ArrayList<>();
  private int entries;

  private static final class Entry<V> {
    final String key;
    @Nullable V value;
    boolean changed;

    Entry(String key, @Nullable V value) {
      this.key = key;
      this.value = value;
    }
  }

  /** The draft of one shelf. */
  private final class Page<V extends Record> {
    final Shelf<V> shelf;
    final Map<String, Entry<V>> known = new HashMap<>();
    final List<Entry<V>> changed = new ArrayList<>();

    Page(Shelf<V> shelf) {
      this.shelf = shelf;
    }

    Entry<V> add(String key, @Nullable V value) {
      Entry<V> entry = new Entry<>(key, value);
      known.put(key, entry);
      entries++;
      return entry;
    }

    void set(String key, @Nullable V value) {
      Entry<V> entry = known.get(key);
      entry = entry == null ? add(key, value) : entry;
      entry.value = value;
      if (!entry.changed) {
        entry.changed = true;
        changed.add(entry);
      }
    }

    void save() {
      for (Entry<V> entry : changed) {
        if (entry.value == null) {
          behind.remove(shelf, entry.key);
        } else {
          behind.put(shelf, entry.key, entry.value);
        }
        entry.changed = false;
      }
      changed.clear();
    }
  }

  DraftLedger(Ledger behind) {
    this.behind = behind;
  }

  @Override
  public <V extends Record> @Nullable V get(Shelf<V> shelf, String key) {
    Page<V> page = page(shelf);
    Entry<V> entry = page.known.get(key);
    return (entry == null ? page.add(key, behind.get(shelf, key)) : entry).value;
  }

  @Override
  public <V extends Record> void put(Shelf<V> shelf, String key, V value) {
    page(shelf).set(key, value);
  }

  @Override
  public void remove(Shelf<?> shelf, String key) {
    page(shelf).set(key, null);
  }

  @Override
  public <V extends Record> void scan(
      Shelf<V> shelf, String from, @Nullable String before, BiConsumer<String, V> visitor) {
    page(shelf).save();
    behind.scan(shelf, from, before, visitor);
  }

  @Override
  public List<String> keys(Shelf<?> shelf, String from, @Nullable String before) {
    page(shelf).save();
    return behind.keys(shelf, from, before);
  }

  void save() {
    pages.forEach(Page::save);
  }

  @SuppressWarnings("unchecked") // A tag belongs to one shelf.
  private <V extends Record> Page<V> page(Shelf<V> shelf) {
    if (entries >= MOST_ENTRIES) {
      save();
      pages.clear();
      entries = 0;
    }
    for (Page<?> page : pages) {
      if (page.shelf.tag() == shelf.tag()) {
        return (Page<V>) page;
      }
    }
    Page<V> page = new Page<>(shelf);
    pages.add(page);
    return page;
  }
}
