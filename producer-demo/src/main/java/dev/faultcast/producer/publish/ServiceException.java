package dev.faultcast.producer.publish;

/** The service is away or has refused. The message is one line and holds no secret. */
public final class ServiceException extends RuntimeException {
  ServiceException(String message) {
    super(message);
  }
}
