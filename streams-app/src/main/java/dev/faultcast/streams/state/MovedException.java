package dev.faultcast.streams.state;

/** The state asked for is not on this instance just now: a task is starting or moving. */
public final class MovedException extends RuntimeException {
  private static final String MESSAGE =
      "the service is starting or moving state; try again in a moment";

  public MovedException() {
    super(MESSAGE);
  }

  public MovedException(Throwable cause) {
    super(MESSAGE, cause);
  }
}
