package dev.faultcast.streams.topology;

import java.time.Duration;

/**
 * Shares one stream thread between recording and refitting. Refits run in short slices, and while
 * events keep coming each slice is followed by a rest, so that neither can starve the other.
 */
final class Pace {
  private static final ThreadLocal<Pace> OF_THREAD = ThreadLocal.withInitial(Pace::new);

  private static final long SLICE = Duration.ofMillis(25).toNanos();
  private static final long QUIET = Duration.ofMillis(5).toNanos();
  private static final long LONGEST_REST = Duration.ofSeconds(1).toNanos();

  /** Behind a backlog, most of what is refitted now would only be made stale again. */
  private static final int REST_WHEN_BEHIND = 10;

  private long lastRecord = System.nanoTime() - QUIET;
  private long restUntil = lastRecord;
  private long sliceStart;

  private Pace() {}

  static Pace ofThread() {
    return OF_THREAD.get();
  }

  void recordArrived() {
    lastRecord = System.nanoTime();
  }

  /** Starts a slice, unless it is time to record. */
  boolean begin() {
    sliceStart = System.nanoTime();
    return sliceStart - restUntil >= 0 || sliceStart - lastRecord >= QUIET;
  }

  boolean hasTime() {
    return System.nanoTime() - sliceStart < SLICE;
  }

  void end(boolean behind) {
    long now = System.nanoTime();
    long spent = now - sliceStart;
    // The slice itself was no silence.
    lastRecord += spent;
    restUntil = now + Math.min(LONGEST_REST, behind ? REST_WHEN_BEHIND * spent : spent);
  }
}
