package dev.faultcast.schemas.registry;

import org.apache.kafka.common.errors.SerializationException;

/** The registry is down or refuses us. The record is not at fault: keep it and try again. */
public final class RegistryUnavailableException extends SerializationException {
  RegistryUnavailableException(String message) {
    super(message);
  }
}
