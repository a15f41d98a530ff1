package dev.faultcast.streams.topology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.faultcast.reliability.ledger.Ledger;
import dev.faultcast.reliability.ledger.Shelf;
import dev.faultcast.reliability.series.SeriesStatistics;
import dev.faultcast.schemas.topics.Keys;
import dev.faultcast.streams.output.Updates;
import dev.faultcast.streams.state.Codec;
import dev.faultcast.streams.state.Shard;
import dev.faultcast.streams.topology.SeriesShelves.SeriesHead;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Gathers the rounds of each series from wherever their campaigns run, and summarises them. */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init before anything else.
final class SeriesProcessor implements Processor<byte[], Message, byte[], Message> {
  private final Wiring wiring;
  private final Set<String> stale = new LinkedHashSet<>();
  private ProcessorContext<byte[], Message> context;
  private @Nullable Shard shard;
  private Fence fence;
  private Ticker work;

  SeriesProcessor(Wiring wiring) {
    this.wiring = wiring;
  }

  @Override
  public void init(ProcessorContext<byte[], Message> context) {
    this.context = context;
    fence = new Fence(context, Pipeline.BY_SERIES);
    work = new Ticker(context, Duration.ofMillis(200), this::publish);
    shard = new Shard(context.getStateStore(Pipeline.SERIES));
    stale.clear();
    shard
        .all(SeriesShelves.HEAD)
        .forEach(
            (series, head) -> {
              if (head.stale()) {
                stale.add(series);
              }
            });
    work.runIf(!stale.isEmpty());
    wiring.series().open(context.taskId().partition(), shard);
  }

  @Override
  public void process(Record<byte[], Message> record) {
    byte[] value = fence.read(record);
    if (value == null) {
      return;
    }
    String series = new String(record.key(), UTF_8);
    RoundChange change = Codec.decode(RoundChange.class, value);
    requireNonNull(shard)
        .with(
            series,
            ledger -> {
              if (change.round() == null) {
                ledger.remove(SeriesShelves.ROUNDS, change.campaign());
              } else {
                ledger.put(SeriesShelves.ROUNDS, change.campaign(), change.round());
              }
              ledger.put(SeriesShelves.HEAD, Shelf.ONLY, new SeriesHead(revision(ledger), true));
              return stale.add(series);
            });
    work.runIf(true);
  }

  private void publish(long now) {
    if (!fence.isUp(now)) {
      return;
    }
    wiring.records().prepare();
    for (String series : stale) {
      Message message = requireNonNull(shard).with(series, ledger -> summarise(series, ledger));
      context.forward(new Record<>(Keys.encode(series).getBytes(UTF_8), message, now));
    }
    stale.clear();
    work.runIf(false);
  }

  private Message summarise(String series, Ledger ledger) {
    String topic = wiring.topics().series();
    SeriesStatistics statistics = SeriesShelves.statistics(ledger);
    if (statistics == null) {
      ledger.remove(SeriesShelves.HEAD, Shelf.ONLY);
      return wiring.records().output(topic, null);
    }
    long revision = revision(ledger) + 1;
    ledger.put(SeriesShelves.HEAD, Shelf.ONLY, new SeriesHead(revision, false));
    return wiring.records().output(topic, Updates.series(series, revision, statistics));
  }

  private static long revision(Ledger ledger) {
    SeriesHead head = ledger.get(SeriesShelves.HEAD, Shelf.ONLY);
    return head == null ? 0 : head.revision();
  }

  @Override
  public void close() {
    if (shard != null) {
      work.runIf(false);
      wiring.series().close(context.taskId().partition(), shard);
    }
  }
}
