package dev.faultcast.streams.topology;

import dev.faultcast.schemas.topics.Topics;
import dev.faultcast.streams.backlog.Backlog;
import dev.faultcast.streams.state.Shards;

/** What the processors share with each other and with the service around them. */
public record Wiring(
    Topics topics,
    Records records,
    Backlog backlog,
    Shards campaigns,
    Shards series,
    Counts counts) {

  /** The number of partitions is that of both re-keying topics, and is fixed for good. */
  public Wiring(Topics topics, Records records, Backlog backlog, int partitions, Counts counts) {
    this(
        topics,
        records,
        backlog,
        new Shards(Pipeline.CAMPAIGNS, partitions),
        new Shards(Pipeline.SERIES, partitions),
        counts);
  }
}
