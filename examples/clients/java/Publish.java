import dev.faultcast.avro.Event;
import dev.faultcast.avro.Failure;
import dev.faultcast.avro.Progress;
import dev.faultcast.schemas.serde.RecordSerializer;
import java.util.Properties;
import java.util.Scanner;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** Publish CAMPAIGN, with lines on standard input: "137 BUG-7" is a failure, "200" progress. */
public class Publish {
  public static void main(String[] arguments) throws Exception {
    String campaign = arguments[0];
    Properties settings = new Properties();
    settings.put(
        "bootstrap.servers", System.getenv().getOrDefault("BOOTSTRAP_SERVERS", "localhost:9092"));
    settings.put("key.serializer", StringSerializer.class);
    settings.put("value.serializer", RecordSerializer.class);
    // With no registry, the serializer writes single-object Avro.
    settings.put("schema.registry.url", System.getenv().getOrDefault("SCHEMA_REGISTRY", ""));

    try (KafkaProducer<String, Event> producer = new KafkaProducer<>(settings)) {
      for (Scanner lines = new Scanner(System.in); lines.hasNextLine(); ) {
        String[] words = lines.nextLine().strip().split("\\s+");
        long iteration = Long.parseLong(words[0]);
        Object payload =
            words.length > 1
                ? Failure.newBuilder().setIteration(iteration).setDefect(words[1]).build()
                : Progress.newBuilder().setIteration(iteration).build();
        Event event = new Event(campaign, payload);
        producer.send(new ProducerRecord<>("faultcast.events", campaign, event)).get();
      }
    }
  }
}
