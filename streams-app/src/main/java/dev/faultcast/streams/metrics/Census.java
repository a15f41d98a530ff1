package dev.faultcast.streams.metrics;

import dev.faultcast.reliability.campaign.Campaign;
import dev.faultcast.reliability.campaign.Head;
import dev.faultcast.reliability.campaign.Outlet;
import dev.faultcast.reliability.campaign.Shelves;
import dev.faultcast.reliability.campaign.VerdictResult;
import dev.faultcast.reliability.ledger.Ledger;
import dev.faultcast.reliability.ledger.Shelf;
import dev.faultcast.streams.state.MovedException;
import dev.faultcast.streams.state.Shard;
import dev.faultcast.streams.state.Shards;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads this instance's campaigns from their stores. No figure is kept between readings, so none
 * outlives its campaign or its task, and none needs an event to come back after a restart.
 */
final class Census {
  /** How far the events have been read. */
  interface Progress {
    /** Whether all that was published for this partition has been recorded here. */
    boolean complete(int partition);
  }

  /** One campaign at one moment. */
  record Reading(String campaign, Head head, VerdictResult live, long stalePhases) {}

  /** The campaigns with gauges of their own, and sums over all the campaigns. */
  record Result(List<Reading> labelled, long campaigns, long stalePhases) {}

  private record Entry(String campaign, Head head, Shard shard, int partition) {}

  private final Shards shards;
  private final Spotlight spotlight;

  Census(Shards shards, Spotlight spotlight) {
    this.shards = shards;
    this.spotlight = spotlight;
  }

  Result take(Progress progress, long now) {
    List<Entry> entries = entries();
    Map<String, Long> lastEventAt = new HashMap<>();
    entries.forEach(entry -> lastEventAt.put(entry.campaign(), entry.head().lastEventAt()));
    Set<String> chosen = spotlight.choose(lastEventAt, now);

    List<Reading> labelled = new ArrayList<>();
    long others = 0;
    long stalePhases = 0;
    for (Entry entry : entries) {
      String name = entry.campaign();
      try {
        if (chosen.contains(name)) {
          boolean unread = !progress.complete(entry.partition());
          entry.shard().with(name, ledger -> read(name, ledger, unread)).ifPresent(labelled::add);
        } else {
          stalePhases += entry.head().review() ? stalePhases(entry) : 0;
          others++;
        }
      } catch (MovedException e) {
        // Its new instance reports it.
      }
    }
    return new Result(
        labelled,
        labelled.size() + others,
        stalePhases + labelled.stream().mapToLong(Reading::stalePhases).sum());
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    shards
        .running()
        .forEach(
            (partition, shard) ->
                heads(shard)
                    .forEach(
                        (name, head) -> {
                          if (head.listed()) {
                            entries.add(new Entry(name, head, shard, partition));
                          }
                        }));
    return entries;
  }

  private static Map<String, Head> heads(Shard shard) {
    try {
      return shard.all(Shelves.HEAD);
    } catch (MovedException e) {
      return Map.of();
    }
  }

  private static long stalePhases(Entry entry) {
    String name = entry.campaign();
    return entry
        .shard()
        .with(name, ledger -> new Campaign(name, ledger, Outlet.NONE).stalePhases());
  }

  /** Empty for a campaign that has just been deleted. */
  private static Optional<Reading> read(String name, Ledger ledger, boolean unread) {
    Campaign campaign = new Campaign(name, ledger, Outlet.NONE);
    Head head = campaign.head();
    if (!head.listed()) {
      return Optional.empty();
    }
    // The published verdict is the cheaper to read, but stands only while nothing is owed.
    VerdictResult published =
        head.review() || unread ? null : ledger.get(Shelves.VERDICT, Shelf.ONLY);
    VerdictResult live = published == null ? campaign.verdict(unread) : published;
    return Optional.of(new Reading(name, head, live, campaign.stalePhases()));
  }
}
