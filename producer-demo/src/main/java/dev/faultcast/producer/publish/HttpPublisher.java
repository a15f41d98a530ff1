package dev.faultcast.producer.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultcast.avro.Event;
import dev.faultcast.schemas.json.EventJson;
import java.io.ByteArrayOutputStream;

/** Publishes through a running service, a few megabytes to a request. */
public final class HttpPublisher implements Publisher {
  private static final int BATCH_BYTES = 2 << 20;

  private final ServiceClient service;
  private final ByteArrayOutputStream lines = new ByteArrayOutputStream();

  public HttpPublisher(ServiceClient service) {
    this.service = service;
  }

  @Override
  public void send(Event event) {
    lines.writeBytes((EventJson.write(event) + "\n").getBytes(UTF_8));
    if (lines.size() >= BATCH_BYTES) {
      flush();
    }
  }

  @Override
  public void flush() {
    if (lines.size() > 0) {
      service.post(lines.toByteArray());
      lines.reset();
    }
  }

  @Override
  public String destination() {
    return service.url();
  }

  @Override
  public void close() {
    lines.reset();
  }
}
