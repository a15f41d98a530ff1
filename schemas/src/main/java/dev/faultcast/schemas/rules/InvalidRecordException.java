package dev.faultcast.schemas.rules;

import org.apache.kafka.common.errors.SerializationException;

/** The record itself is at fault, so trying again cannot help. The message names the cause. */
public final class InvalidRecordException extends SerializationException {
  public InvalidRecordException(String message) {
    super(oneLine(message));
  }

  public InvalidRecordException(String message, Throwable cause) {
    super(oneLine(message), cause);
  }

  /** Messages quote the record, and end up in logs and terminals. */
  private static String oneLine(String message) {
    return message.replaceAll("[\\p{Cc}\\p{Cs}\\u2028\\u2029]+", " ");
  }
}
