package dev.faultcast.streams.service;

import dev.faultcast.streams.metrics.Metrics;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How one instance of the service runs.
 *
 * @param host the address to listen on
 * @param port 0 for any that is free
 * @param advertisedHost the name by which other instances reach this one
 * @param partitions for the topics that do not exist yet
 * @param json whether outputs are JSON rather than Avro
 * @param labelledCampaigns the most campaigns that get gauges of their own
 */
public record ServiceOptions(
    String host,
    int port,
    @Nullable String advertisedHost,
    @Nullable String token,
    int partitions,
    Path stateDir,
    boolean json,
    int labelledCampaigns) {

  /** With the usual cap on labelled campaigns. */
  public ServiceOptions(
      String host,
      int port,
      @Nullable String advertisedHost,
      @Nullable String token,
      int partitions,
      Path stateDir,
      boolean json) {
    this(
        host,
        port,
        advertisedHost,
        token,
        partitions,
        stateDir,
        json,
        Metrics.USUAL_LABELLED_CAMPAIGNS);
  }

  public ServiceOptions withLabelledCampaigns(int most) {
    return new ServiceOptions(host, port, advertisedHost, token, partitions, stateDir, json, most);
  }

  /** Leaves out the token. */
  @Override
  public String toString() {
    return "ServiceOptions[" + host + ":" + port + "]";
  }
}
