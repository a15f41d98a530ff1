package dev.faultcast.reliability.campaign;

/** The campaign cannot accept an input, and is as it was. The message names the cause. */
public final class RefusedException extends RuntimeException {
  RefusedException(String message) {
    super(message);
  }
}
