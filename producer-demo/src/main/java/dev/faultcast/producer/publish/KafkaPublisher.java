package dev.faultcast.producer.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultcast.avro.Event;
import dev.faultcast.schemas.kafka.Connection;
import dev.faultcast.schemas.kafka.EventProducer;
import dev.faultcast.schemas.kafka.KafkaAccessException;
import dev.faultcast.schemas.kafka.TopicSetup;
import dev.faultcast.schemas.registry.RegistryClient;
import dev.faultcast.schemas.serde.Encoding;
import dev.faultcast.schemas.serde.RecordSerializer;
import java.util.List;
import org.apache.kafka.clients.admin.Admin;

/** Publishes to the events topic, keyed by campaign so that its commands keep their order. */
public final class KafkaPublisher implements Publisher {
  private final Connection connection;
  private final RecordSerializer<Event> serializer;
  private final EventProducer producer;
  private final EventProducer.Batch batch;

  /** Creates the topic if it is missing. Throws {@link KafkaAccessException} if Kafka is away. */
  public KafkaPublisher(Connection connection) {
    this.connection = connection;
    RegistryClient registry = connection.registry();
    serializer =
        new RecordSerializer<>(
            registry == null ? Encoding.SINGLE_OBJECT : Encoding.CONFLUENT, registry);
    try (Admin admin = connection.admin()) {
      TopicSetup.create(
          connection, admin, List.of(connection.topics().events()), TopicSetup.DEFAULT_PARTITIONS);
    }
    producer = new EventProducer(connection);
    batch = producer.batch();
  }

  @Override
  public void send(Event event) {
    batch.send(
        event.getCampaign().getBytes(UTF_8),
        serializer.encode(connection.topics().events(), event));
  }

  @Override
  public void flush() {
    batch.finish();
  }

  @Override
  public String destination() {
    return connection.topics().events() + " at " + connection.servers();
  }

  @Override
  public void close() {
    producer.close();
  }
}
