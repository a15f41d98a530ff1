package dev.faultcast.producer.publish;

import dev.faultcast.avro.Event;

/** Takes events, in order, to where they should go. */
public interface Publisher extends AutoCloseable {
  /** May return before the event has arrived. */
  void send(Event event);

  /** Returns once every event sent so far has arrived, and throws if one has not. */
  void flush();

  /** Where the events go, for people. */
  String destination();

  @Override
  void close();
}
