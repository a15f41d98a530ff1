package dev.faultcast.streams.http;

/** A request that cannot be served, with its status and one line that says why. */
final class Problem extends RuntimeException {
  final int status;

  Problem(int status, String message) {
    super(message);
    this.status = status;
  }
}
