package dev.faultcast.streams.topology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.faultcast.reliability.campaign.Campaign;
import dev.faultcast.reliability.campaign.FitException;
import dev.faultcast.reliability.campaign.Head;
import dev.faultcast.reliability.campaign.Input;
import dev.faultcast.reliability.campaign.RefusedException;
import dev.faultcast.reliability.campaign.Shelves;
import dev.faultcast.schemas.topics.Keys;
import dev.faultcast.streams.state.Codec;
import dev.faultcast.streams.state.Shard;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Records each input in its campaign, and refits stale campaigns in turn, a slice at a time. */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init before anything else.
final class CampaignProcessor implements Processor<byte[], Message, byte[], Message> {
  private static final Logger LOG = LoggerFactory.getLogger(CampaignProcessor.class);

  private final Wiring wiring;
  private final EnvelopeCodec envelopes = new EnvelopeCodec();
  private final Set<String> stops = new HashSet<>();
  private ProcessorContext<byte[], Message> context;
  private @Nullable Shard shard;
  private Fence fence;
  private Agenda agenda;
  private Ticker work;
  private Ticker guard;

  CampaignProcessor(Wiring wiring) {
    this.wiring = wiring;
  }

  @Override
  public void init(ProcessorContext<byte[], Message> context) {
    this.context = context;
    fence = new Fence(context, Pipeline.BY_CAMPAIGN);
    agenda = new Agenda(wiring.backlog());
    work = new Ticker(context, Duration.ofMillis(5), this::work);
    guard = new Ticker(context, Duration.ofSeconds(1), now -> guard());
    stops.clear();
    shard = new Shard(context.getStateStore(Pipeline.CAMPAIGNS));
    shard
        .all(Shelves.HEAD)
        .forEach(
            (name, head) -> {
              if (head.review()) {
                agenda.soon(name);
              }
              note(name, head);
            });
    wiring.campaigns().open(context.taskId().partition(), shard);
  }

  @Override
  public void process(Record<byte[], Message> record) {
    wiring.records().prepare();
    List<ConsumerRecord<byte[], byte[]>> batch = Batch.take(record);
    if (batch == null) {
      byte[] value = fence.read(record);
      if (value != null) {
        String name = new String(record.key(), UTF_8);
        with(name, campaign -> record(name, campaign, value, record.timestamp()));
      }
    } else {
      fence.read();
      byCampaign(batch).forEach(this::record);
    }
    Pace.ofThread().recordArrived();
  }

  private static Map<String, List<ConsumerRecord<byte[], byte[]>>> byCampaign(
      List<ConsumerRecord<byte[], byte[]>> batch) {
    return batch.stream()
        .collect(groupingBy(each -> new String(each.key(), UTF_8), LinkedHashMap::new, toList()));
  }

  /** As one piece of work, so that each entry is read and written once. */
  private void record(String name, List<ConsumerRecord<byte[], byte[]>> inputs) {
    with(
        name,
        campaign -> inputs.forEach(each -> record(name, campaign, each.value(), each.timestamp())));
  }

  private void record(String name, Campaign campaign, byte[] envelope, long time) {
    Input input = envelopes.input(envelope);
    try {
      campaign.record(input, time);
      if (!(input instanceof Input.Rejected)) {
        wiring.counts().accepted();
      }
    } catch (RefusedException e) {
      String cause = String.valueOf(e.getMessage());
      Origin origin = requireNonNull(Codec.decode(Envelope.class, envelope).origin());
      context.forward(origin.deadLetter(wiring.topics(), cause, Set.of(name), time));
      campaign.record(new Input.Rejected(cause), time);
      wiring.counts().rejected();
    }
    if (input instanceof Input.Deleted) {
      agenda.forget(name);
    } else if (campaign.stale()) {
      agenda.soon(name);
    } else if (campaign.head().review()) {
      agenda.later(name, context.currentSystemTimeMs());
    }
  }

  private void work(long now) {
    wiring.records().prepare();
    Pace pace = Pace.ofThread();
    if (!fence.isUp(now) || !pace.begin()) {
      return;
    }
    agenda.promote(now);
    do {
      String name = agenda.next();
      if (name == null) {
        break;
      }
      with(name, campaign -> attend(name, campaign, pace));
    } while (pace.hasTime());
    pace.end(wiring.backlog().behind());
    work.runIf(!agenda.isEmpty());
  }

  private void attend(String name, Campaign campaign, Pace pace) {
    long began = System.nanoTime();
    try {
      long phases = campaign.refit(pace::hasTime);
      wiring.counts().refitted(phases, System.nanoTime() - began);
      if (campaign.owesRefit()) {
        agenda.soon(name);
      }
    } catch (FitException e) {
      // It stays stale, and so held, until its next event. The other campaigns go on.
      LOG.error("Cannot refit campaign {}", Keys.encode(name), e);
      wiring.counts().refitFailed();
    }
    if (campaign.review(agenda.unread(name))) {
      agenda.afterBacklog(name);
    }
  }

  /** A backlog may hold a failure of any campaign, so no STOP stands while there is one. */
  private void guard() {
    if (wiring.backlog().behind()) {
      stops.forEach(agenda::soon);
      work.runIf(!agenda.isEmpty());
    }
  }

  private void with(String name, Consumer<Campaign> action) {
    Head head =
        requireNonNull(shard)
            .with(
                name,
                ledger -> {
                  Campaign campaign =
                      new Campaign(name, ledger, new TopicOutlet(name, wiring, context));
                  action.accept(campaign);
                  return campaign.head();
                });
    note(name, head);
  }

  private void note(String name, Head head) {
    if (head.stop()) {
      stops.add(name);
    } else {
      stops.remove(name);
    }
    guard.runIf(!stops.isEmpty());
    if (!agenda.isEmpty()) {
      work.runIf(true);
    }
  }

  @Override
  public void close() {
    if (shard != null) {
      work.runIf(false);
      guard.runIf(false);
      wiring.campaigns().close(context.taskId().partition(), shard);
    }
  }
}
