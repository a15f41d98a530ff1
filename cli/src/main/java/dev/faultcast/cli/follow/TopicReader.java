package dev.faultcast.cli.follow;

import dev.faultcast.cli.terminal.UsageException;
import dev.faultcast.schemas.kafka.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** Reads the committed records of some topics from their start, as a member of no group. */
public final class TopicReader implements AutoCloseable {
  private static final Duration CREATION = Duration.ofSeconds(5);
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(20);

  private final Connection connection;
  private final KafkaConsumer<byte[], byte[]> consumer;
  private final List<TopicPartition> partitions = new ArrayList<>();

  public TopicReader(Connection connection, List<String> topics) throws InterruptedException {
    this.connection = connection;
    connection.admin().close();
    consumer =
        Connection.reader(
            connection.client("consumer", Map.of(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 100)));
    try {
      long deadline = System.nanoTime() + CREATION.toNanos();
      for (String topic : topics) {
        find(topic, deadline);
      }
      consumer.assign(partitions);
    } catch (RuntimeException | InterruptedException e) {
      close();
      throw e;
    }
  }

  /** A service that is just starting has a moment to create it. */
  private void find(String topic, long deadline) throws InterruptedException {
    while (ask(() -> consumer.partitionsFor(topic, connection.patience())).isEmpty()) {
      if (System.nanoTime() - deadline > 0) {
        throw new UsageException(
            "there is no topic "
                + topic
                + " at "
                + connection.servers()
                + "; has `faultcast serve` run there, with this --topic-prefix?");
      }
      Thread.sleep(200);
    }
    ask(() -> consumer.partitionsFor(topic, connection.patience()))
        .forEach(each -> partitions.add(new TopicPartition(topic, each.partition())));
  }

  /** Hands over all that is committed by now. */
  public void catchUp(Consumer<ConsumerRecord<byte[], byte[]>> sink) {
    Map<TopicPartition, Long> ends =
        new HashMap<>(ask(() -> consumer.endOffsets(partitions, LONGEST_SILENCE)));
    long heard = System.nanoTime();
    while (!ends.isEmpty()) {
      if (poll(sink) > 0) {
        heard = System.nanoTime();
      } else if (System.nanoTime() - heard > LONGEST_SILENCE.toNanos()) {
        throw connection.failure(new org.apache.kafka.common.errors.TimeoutException());
      }
      ends.entrySet()
          .removeIf(
              end -> ask(() -> consumer.position(end.getKey(), LONGEST_SILENCE)) >= end.getValue());
    }
  }

  /** Hands over what comes within a moment, and returns how many records that was. */
  public int poll(Consumer<ConsumerRecord<byte[], byte[]>> sink) {
    var records = ask(() -> consumer.poll(Duration.ofMillis(100)));
    records.forEach(sink);
    return records.count();
  }

  private <T> T ask(Supplier<T> call) {
    try {
      return call.get();
    } catch (KafkaException e) {
      throw connection.failure(e);
    }
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}
