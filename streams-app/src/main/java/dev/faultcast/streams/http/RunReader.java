package dev.faultcast.streams.http;

import dev.faultcast.avro.Run;
import dev.faultcast.schemas.rules.InvalidRecordException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;

/** Reads a posted test report. The readers belong to the farm's side, so they are handed in. */
public interface RunReader {
  /** A report as a run, with what its sender should hear about it. */
  record Upload(Run run, List<String> notes) {}

  /**
   * Throws {@link InvalidRecordException} for a body or a parameter that is at fault.
   *
   * @param parameters those of the URL
   */
  Upload read(InputStream body, Map<String, String> parameters) throws IOException;
}
