package dev.faultcast.schemas.kafka;

/** Kafka is away or has refused. The message is one line and holds no secret. */
public final class KafkaAccessException extends RuntimeException {
  KafkaAccessException(String message) {
    super(message);
  }
}
