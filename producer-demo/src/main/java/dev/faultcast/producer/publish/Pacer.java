package dev.faultcast.producer.publish;

import dev.faultcast.avro.Event;
import dev.faultcast.avro.Progress;
import java.util.concurrent.TimeUnit;

/** Lets a simulated farm's events go at the speed of a real one. */
public final class Pacer {
  private Pacer() {}

  /**
   * Publishes the events and returns their number.
   *
   * @param perSecond iterations a second; 0 for as fast as they go
   */
  public static long play(Iterable<Event> events, double perSecond, Publisher publisher)
      throws InterruptedException {
    long start = System.nanoTime();
    long sent = 0;
    for (Event event : events) {
      if (perSecond > 0 && event.getPayload() instanceof Progress progress) {
        long due = start + (long) ((double) progress.getIteration() / perSecond * 1e9);
        if (due - System.nanoTime() > 0) {
          publisher.flush();
          TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
        }
      }
      publisher.send(event);
      sent++;
    }
    publisher.flush();
    return sent;
  }
}
