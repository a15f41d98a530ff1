package dev.faultcast.streams.http;

import dev.faultcast.reliability.campaign.Campaign;
import dev.faultcast.reliability.campaign.Head;
import dev.faultcast.reliability.campaign.Outlet;
import dev.faultcast.reliability.campaign.Shelves;
import dev.faultcast.reliability.campaign.VerdictResult;
import dev.faultcast.reliability.facts.Defects;
import dev.faultcast.reliability.ledger.Ledger;
import dev.faultcast.reliability.report.Report;
import dev.faultcast.streams.backlog.BacklogWatch;
import dev.faultcast.streams.report.Json;
import dev.faultcast.streams.shape.Shape;
import dev.faultcast.streams.state.MovedException;
import dev.faultcast.streams.state.Shard;
import dev.faultcast.streams.state.Shards;
import dev.faultcast.streams.topology.SeriesShelves;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What this instance's shards show. Each view first waits for what was published before it. */
final class Views {
  private final Shards campaigns;
  private final Shards series;
  private final BacklogWatch backlog;

  Views(Backend backend) {
    campaigns = backend.wiring().campaigns();
    series = backend.wiring().series();
    backlog = backend.backlog();
  }

  /** The report, without the series' statistics, and what only the service can add to it. */
  record Live(Report report, Map<String, @Nullable Object> extra) {}

  Live report(Shard shard, String name, long phases) throws InterruptedException {
    boolean unread = !(backlog.caughtUp() && owns(name));
    return shard.with(
        name,
        ledger -> {
          Campaign campaign = known(name, ledger, unread);
          VerdictResult live = campaign.verdict(unread);
          Map<String, @Nullable Object> extra = new LinkedHashMap<>();
          extra.put("reached", campaign.head().clock().position());
          extra.put("pendingDefects", live.headline().pendingDefects());
          extra.put("lastEventAt", Instant.ofEpochMilli(campaign.head().lastEventAt()));
          extra.put("phase", live.headline().phase());
          return new Live(Report.stored(name, ledger, live.verdict(), phases), extra);
        });
  }

  Answer summary(Shard shard, String name) throws InterruptedException {
    boolean unread = !(backlog.caughtUp() && owns(name));
    return shard.with(
        name,
        ledger -> {
          Campaign campaign = known(name, ledger, unread);
          return Answer.ok(summary(name, campaign.head(), campaign.verdict(unread)));
        });
  }

  private static Map<String, @Nullable Object> summary(
      String name, Head head, VerdictResult result) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("campaign", name);
    json.put("reached", head.clock().position());
    json.put("lastEventAt", Instant.ofEpochMilli(head.lastEventAt()));
    json.putAll(Shape.fields(result.headline()));
    json.put("verdict", result.verdict());
    return json;
  }

  /** The summary once all that is published by now is counted and refitted, or else a 503. */
  Answer settledSummary(Shard shard, String name, Duration limit) throws InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    if (backlog.await(limit)) {
      if (!owns(name)) {
        throw new MovedException();
      }
      do {
        Optional<Answer> answer =
            shard.with(
                name,
                ledger -> {
                  Campaign campaign = known(name, ledger, false);
                  return campaign.stale()
                      ? Optional.empty()
                      : Optional.of(
                          Answer.ok(summary(name, campaign.head(), campaign.verdict(false))));
                });
        if (answer.isPresent()) {
          return answer.get();
        }
        Thread.sleep(20);
      } while (deadline - System.nanoTime() > 0);
    }
    return Answer.error(
        503,
        backlog.reachable()
            ? "the service is still catching up"
            : "the service cannot reach Kafka");
  }

  Answer defects(Shard shard, String name, int offset, int limit) throws InterruptedException {
    boolean unread = !backlog.caughtUp();
    List<Defects.Listing> all =
        shard.with(
            name,
            ledger -> {
              known(name, ledger, unread);
              return new Defects(ledger).list();
            });
    return Answer.ok(
        new DefectPage(all.size(), offset, all.stream().skip(offset).limit(limit).toList()));
  }

  private record DefectPage(long total, long offset, List<Defects.Listing> defects) {}

  Map<Integer, Map<String, String>> campaigns() throws InterruptedException {
    boolean caughtUp = backlog.caughtUp();
    Map<Integer, Map<String, String>> parts = new HashMap<>();
    campaigns
        .running()
        .forEach(
            (partition, shard) ->
                parts.put(partition, summaries(shard, !(caughtUp && backlog.owns(partition)))));
    return parts;
  }

  private static Map<String, String> summaries(Shard shard, boolean unread) {
    // Heads first, so that a verdict is never older than the head which calls it current.
    Map<String, Head> heads = shard.all(Shelves.HEAD);
    Map<String, VerdictResult> published = shard.all(Shelves.VERDICT);
    Map<String, String> summaries = new HashMap<>();
    heads.forEach(
        (name, head) -> {
          if (head.listed()) {
            VerdictResult result = published.get(name);
            if (result == null || head.review() || unread) {
              result =
                  shard.with(
                      name, ledger -> new Campaign(name, ledger, Outlet.NONE).verdict(unread));
            }
            summaries.put(name, Json.write(summary(name, head, result)));
          }
        });
    return summaries;
  }

  Answer series(Shard shard, String name) {
    return statistics(shard, name)
        .map(Answer::ok)
        .orElseThrow(() -> new Problem(404, "there is no series \"" + name + "\""));
  }

  Map<Integer, Map<String, String>> allSeries() {
    Map<Integer, Map<String, String>> parts = new HashMap<>();
    series
        .running()
        .forEach(
            (partition, shard) -> {
              Map<String, String> part = new HashMap<>();
              for (String name : shard.all(SeriesShelves.HEAD).keySet()) {
                statistics(shard, name).ifPresent(json -> part.put(name, Json.write(json)));
              }
              parts.put(partition, part);
            });
    return parts;
  }

  private static Optional<Map<String, @Nullable Object>> statistics(Shard shard, String name) {
    return shard
        .with(name, ledger -> Optional.ofNullable(SeriesShelves.statistics(ledger)))
        .map(
            statistics -> {
              Map<String, @Nullable Object> json = new LinkedHashMap<>();
              json.put("series", name);
              json.putAll(Shape.fields(statistics));
              return json;
            });
  }

  private boolean owns(String name) {
    return backlog.owns(campaigns.partitionOf(name));
  }

  private static Campaign known(String name, Ledger ledger, boolean unread) {
    Campaign campaign = new Campaign(name, ledger, Outlet.NONE);
    if (!campaign.head().listed()) {
      throw new Problem(
          404,
          "there is no campaign \""
              + name
              + "\""
              + (campaign.head().rejected() > 0
                  ? "; its events were rejected: " + campaign.head().rejection()
                  : "")
              + (unread ? " so far; the service is still catching up" : ""));
    }
    return campaign;
  }
}
