package dev.faultcast.streams.backlog;

/** Tells whether events wait unread, on the events topic or on the re-keying topic. */
public interface Backlog {
  /** Whether events have been waiting for longer than they do in normal running. */
  boolean behind();

  /** Starts a check of everything published so far, and names it for {@link #passed}. */
  long ticket();

  /** Whether every event published before the ticket was taken has been recorded. */
  boolean passed(long ticket);
}
