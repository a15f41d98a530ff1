package dev.faultcast.producer.publish;

import dev.faultcast.avro.Event;
import dev.faultcast.schemas.json.EventJson;
import java.io.PrintWriter;

/** Prints events as JSON Lines. */
public final class LinePublisher implements Publisher {
  private final PrintWriter out;

  public LinePublisher(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void send(Event event) {
    out.write(EventJson.write(event) + "\n");
  }

  @Override
  public void flush() {
    out.flush();
  }

  @Override
  public String destination() {
    return "standard output";
  }

  @Override
  public void close() {
    flush();
  }
}
