package dev.faultcast.streams.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultcast.reliability.ledger.Ledger;
import dev.faultcast.reliability.ledger.MemoryLedger;
import dev.faultcast.reliability.ledger.Shelf;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DraftLedgerTest {
  record Count(int value) {}

  private static final Shelf<Count> LEFT = new Shelf<>('l', Count.class);
  private static final Shelf<Count> RIGHT = new Shelf<>('r', Count.class);

  /** A ledger that notes each read and write of one entry. */
  private static final class Watched implements Ledger {
    final Ledger entries = new MemoryLedger();
    final List<String> calls = new ArrayList<>();

    @Override
    public <V extends Record> V get(Shelf<V> shelf, String key) {
      calls.add("get " + key);
      return entries.get(shelf, key);
    }

    @Override
    public <V extends Record> void put(Shelf<V> shelf, String key, V value) {
      calls.add("put " + key);
      entries.put(shelf, key, value);
    }

    @Override
    public void remove(Shelf<?> shelf, String key) {
      calls.add("remove " + key);
      entries.remove(shelf, key);
    }

    @Override
    public <V extends Record> void scan(
        Shelf<V> shelf, String from, String before, BiConsumer<String, V> visitor) {
      entries.scan(shelf, from, before, visitor);
    }
  }

  @Property(tries = 200)
  void anyWorkSeesAndLeavesWhatItWouldWithoutADraft(@ForAll long seed) {
    Random random = new Random(seed);
    Ledger plain = new MemoryLedger();
    Ledger behind = new MemoryLedger();
    for (int work = 0; work < 4; work++) {
      DraftLedger draft = new DraftLedger(behind);
      for (int step = 0; step < 40; step++) {
        Function<Ledger, Object> action = anyAction(random);
        assertThat(action.apply(draft)).isEqualTo(action.apply(plain));
      }
      draft.save();
      for (Shelf<Count> shelf : List.of(LEFT, RIGHT)) {
        assertThat(behind.read(shelf, "", null)).isEqualTo(plain.read(shelf, "", null));
      }
    }
  }

  private static Function<Ledger, Object> anyAction(Random random) {
    Shelf<Count> shelf = random.nextBoolean() ? LEFT : RIGHT;
    String key = "k" + random.nextInt(5);
    Count value = new Count(random.nextInt());
    return switch (random.nextInt(8)) {
      case 0 -> ledger -> ledger.read(shelf, key, null);
      case 1 -> ledger -> ledger.keys(shelf, "", key);
      case 2, 3 -> ledger -> ledger.get(shelf, key);
      case 4 ->
          ledger -> {
            ledger.remove(shelf, key);
            return ledger.get(shelf, key);
          };
      default ->
          ledger -> {
            ledger.put(shelf, key, value);
            return ledger.get(shelf, key);
          };
    };
  }

  @Test
  void anEntryIsReadOnceAndWrittenOnceAndOnlyIfItWasChanged() {
    Watched behind = new Watched();
    DraftLedger draft = new DraftLedger(behind);
    for (int i = 0; i < 100; i++) {
      draft.get(LEFT, "absent");
      draft.get(LEFT, "busy");
      draft.put(LEFT, "busy", new Count(i));
    }
    draft.save();
    draft.save();
    assertThat(behind.calls).containsExactly("get absent", "get busy", "put busy");
    assertThat(behind.get(LEFT, "busy")).isEqualTo(new Count(99));
  }

  @Test
  void aDraftThatGrowsTooLargeIsSavedEarlyAndLosesNothing() {
    Ledger behind = new MemoryLedger();
    DraftLedger draft = new DraftLedger(behind);
    int entries = 2 * DraftLedger.MOST_ENTRIES + 7;
    for (int i = 0; i < entries; i++) {
      draft.put(i % 2 == 0 ? LEFT : RIGHT, Shelf.part(i), new Count(i));
    }
    assertThat(size(behind)).isEqualTo(2 * DraftLedger.MOST_ENTRIES);
    assertThat(draft.get(LEFT, Shelf.part(0))).isEqualTo(new Count(0));
    draft.save();
    assertThat(size(behind)).isEqualTo(entries);
  }

  private static int size(Ledger ledger) {
    return ledger.keys(LEFT, "", null).size() + ledger.keys(RIGHT, "", null).size();
  }
}
