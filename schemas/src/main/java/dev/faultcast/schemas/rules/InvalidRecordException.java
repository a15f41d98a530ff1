package dev.faultcast.schemas.rules;

import org.apache.kafka.common.errors.SerializationException;

/** The record itself is at fault, so trying again cannot help. The message names the cause. */
public final class InvalidRecordException extends SerializationException {
  public InvalidRecordException(String message) {
    super(message);
  }

  public InvalidRecordException(String message, Throwable cause) {
    super(message, cause);
  }
}
