package dev.faultcast.cli.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultcast.cli.terminal.UsageException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.metadata.storage.Formatter;

/** A one-node Kafka in this process, which listens on loopback only. */
public final class EmbeddedBroker implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  private final KafkaNode server;
  private final int port;

  /**
   * Starts it, and returns when it takes clients.
   *
   * @param port 0 for any that is free
   * @param overrides broker properties that win over ours
   */
  public EmbeddedBroker(Path folder, int port, Map<String, String> overrides) {
    int controllerPort;
    try (ServerSocket clients = reserve(port);
        ServerSocket controller = reserve(0)) {
      this.port = clients.getLocalPort();
      controllerPort = controller.getLocalPort();
    } catch (IOException e) {
      throw new UsageException(
          "cannot run Kafka on port "
              + port
              + " ("
              + e.getMessage()
              + "); choose another with --kafka-port, or use a running one with --bootstrap-servers");
    }
    String directory = folder.toAbsolutePath().toString();
    if (directory.contains(",")) {
      throw new UsageException(
          "Kafka cannot keep data in a folder with a comma in its path: " + directory);
    }
    Properties properties = properties(directory, controllerPort);
    properties.putAll(overrides);
    KafkaConfig config = new KafkaConfig(properties, false);
    format(directory);
    server = new KafkaNode(config);
  }

  private static ServerSocket reserve(int port) throws IOException {
    return new ServerSocket(port, 1, InetAddress.getAllByName(LOOPBACK)[0]);
  }

  private Properties properties(String directory, int controllerPort) {
    String clients = "PLAINTEXT://" + servers();
    String controller = LOOPBACK + ":" + controllerPort;
    Properties broker = new Properties();
    broker.put("process.roles", "broker,controller");
    broker.put("node.id", "1");
    broker.put("controller.quorum.voters", "1@" + controller);
    broker.put("controller.listener.names", "CONTROLLER");
    broker.put("listeners", clients + ",CONTROLLER://" + controller);
    broker.put("advertised.listeners", clients);
    broker.put("log.dirs", directory);
    broker.put("auto.create.topics.enable", "false");
    for (String topic :
        List.of("offsets.topic", "transaction.state.log", "share.coordinator.state.topic")) {
      broker.put(topic + ".replication.factor", "1");
      broker.put(topic + ".num.partitions", "1");
    }
    broker.put("transaction.state.log.min.isr", "1");
    broker.put("share.coordinator.state.topic.min.isr", "1");
    broker.put("group.initial.rebalance.delay.ms", "0");
    broker.put("broker.heartbeat.interval.ms", "250");
    broker.put("transaction.abort.timed.out.transaction.cleanup.interval.ms", "1000");
    // With no replica, only the disk can keep what has been acknowledged.
    broker.put("log.flush.interval.messages", "1");
    broker.put("log.retention.ms", "-1");
    // Offsets that expired while the service was stopped would replay old commands.
    broker.put("offsets.retention.minutes", String.valueOf(Integer.MAX_VALUE));
    // Only a closed segment is compacted.
    broker.put("log.segment.bytes", String.valueOf(128 << 20));
    broker.put("log.cleaner.dedupe.buffer.size", String.valueOf(16 << 20));
    broker.put("num.network.threads", "2");
    broker.put("num.io.threads", "4");
    broker.put("background.threads", "2");
    return broker;
  }

  private static void format(String directory) {
    if (Files.exists(Path.of(directory, "meta.properties"))) {
      return;
    }
    try {
      new Formatter()
          .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
          .setNodeId(1)
          .setClusterId(Uuid.randomUuid().toString())
          .addDirectory(directory)
          .setMetadataLogDirectory(directory)
          .setControllerListenerName("CONTROLLER")
          .run();
    } catch (Exception e) {
      throw new UsageException("cannot prepare " + directory + " for Kafka: " + e.getMessage());
    }
  }

  /** For {@code bootstrap.servers}. */
  public String servers() {
    return LOOPBACK + ":" + port;
  }

  @Override
  public void close() {
    server.close();
  }
}
