package dev.faultcast.cli.follow;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultcast.avro.SeriesUpdate;
import dev.faultcast.cli.follow.OutputDecoder.Output;
import dev.faultcast.schemas.topics.Keys;
import dev.faultcast.schemas.topics.Topics;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** Lets through the outputs of one campaign and one scope; a null stands for every one. */
public final class Selection {
  private final Topics topics;
  private final @Nullable String campaign;
  private final @Nullable String scope;
  private final Set<String> series = new HashSet<>();

  public Selection(Topics topics, @Nullable String campaign, @Nullable String scope) {
    this.topics = topics;
    this.campaign = campaign;
    this.scope = scope == null ? null : Keys.of("", scope, 0).split("/", -1)[1];
  }

  /** Goes by the key where it can, so that the others are never decoded. */
  public void pass(
      ConsumerRecord<byte[], byte[]> record, OutputDecoder decoder, Consumer<Output> sink) {
    String[] key = (record.key() == null ? "" : new String(record.key(), UTF_8)).split("/", -1);
    if (record.topic().equals(topics.series())) {
      Output output = decoder.decode(record);
      boolean member =
          output.value() instanceof SeriesUpdate update
              && update.getRounds().stream()
                  .anyMatch(round -> round.getCampaign().equals(campaign));
      // A series that the campaign has just left is news too.
      if (campaign == null || series.remove(output.key()) || member) {
        sink.accept(output);
      }
      if (member) {
        series.add(output.key());
      }
    } else if ((campaign == null || key[0].equals(Keys.encode(campaign)))
        && (scope == null || key.length < 3 || key[1].equals(scope))) {
      sink.accept(decoder.decode(record));
    }
  }
}
