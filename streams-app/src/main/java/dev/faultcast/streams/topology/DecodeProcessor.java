package dev.faultcast.streams.topology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.faultcast.avro.Event;
import dev.faultcast.reliability.campaign.Input;
import dev.faultcast.schemas.rules.InvalidRecordException;
import dev.faultcast.schemas.rules.Limits;
import dev.faultcast.streams.intake.Attribution;
import dev.faultcast.streams.intake.Inputs;
import dev.faultcast.streams.state.Codec;
import java.util.Set;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Decodes an event and keys it by campaign, or makes it a dead letter and tells its campaign. */
final class DecodeProcessor implements Processor<byte[], byte[], byte[], Message> {
  private static final int CAUSE_LENGTH = 500;

  private final Wiring wiring;
  private @Nullable ProcessorContext<byte[], Message> context;

  DecodeProcessor(Wiring wiring) {
    this.wiring = wiring;
  }

  @Override
  public void init(ProcessorContext<byte[], Message> context) {
    this.context = context;
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    ProcessorContext<byte[], Message> out = requireNonNull(context);
    Origin origin = Origin.of(record, out);
    Event event;
    Input input;
    try {
      if (record.value() == null) {
        throw new InvalidRecordException("the record has no value");
      }
      if (record.key() != null && record.key().length > Limits.EVENT_BYTES / 8) {
        throw new InvalidRecordException("the record's key is larger than 1 MB");
      }
      event = wiring.records().event(record.value());
      input = Inputs.of(event);
    } catch (InvalidRecordException e) {
      String message = String.valueOf(e.getMessage());
      String cause = message.substring(0, Math.min(message.length(), CAUSE_LENGTH));
      Set<String> campaigns = Attribution.campaigns(record.key(), record.value());
      out.forward(origin.deadLetter(wiring.topics(), cause, campaigns, record.timestamp()));
      campaigns.forEach(
          campaign -> rekey(campaign, new Envelope(new Input.Rejected(cause), null), record));
      wiring.counts().rejected();
      return;
    }
    rekey(event.getCampaign(), new Envelope(input, origin), record);
  }

  private void rekey(String campaign, Envelope envelope, Record<?, ?> record) {
    requireNonNull(context)
        .forward(
            new Record<>(
                campaign.getBytes(UTF_8),
                new Message(Pipeline.BY_CAMPAIGN, Codec.encode(envelope)),
                // Seen here at this time, which is how long a campaign counts as silent from.
                record.timestamp()));
  }
}
