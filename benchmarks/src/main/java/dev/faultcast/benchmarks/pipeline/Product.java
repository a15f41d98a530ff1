package dev.faultcast.benchmarks.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.faultcast.cli.serve.PostedReports;
import dev.faultcast.schemas.kafka.Connection;
import dev.faultcast.schemas.kafka.TopicSetup;
import dev.faultcast.streams.service.Service;
import dev.faultcast.streams.service.ServiceOptions;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;

/** The whole service, as {@code serve} runs it. */
final class Product implements Subject {
  private final Service service;
  private final HttpClient http =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private final List<String> campaigns;

  Product(Connection connection, Path state, List<String> campaigns) {
    this.campaigns = campaigns;
    service =
        new Service(
            new ServiceOptions(
                "127.0.0.1", 0, null, null, TopicSetup.DEFAULT_PARTITIONS, state, false));
    service.start(connection, new PostedReports());
  }

  @Override
  public void awaitRunning() throws InterruptedException {
    while (service.obstacle() != null) {
      if (service.death().isDone()) {
        throw new IllegalStateException(service.death().join());
      }
      Thread.sleep(10);
    }
  }

  /**
   * Waits for one campaign that is still stale at a time, so that asking costs the service little.
   */
  @Override
  public void awaitDone() throws IOException, InterruptedException {
    for (String stale = campaigns.get(campaigns.size() - 1); stale != null; ) {
      get("/api/campaigns/" + stale + "/verdict?wait=3600");
      stale = null;
      for (JsonNode summary : get("/api/campaigns")) {
        if (summary.at("/verdict/holds").toString().contains("CATCHING_UP")) {
          stale = summary.get("campaign").asText();
        }
      }
    }
  }

  /** Fails unless every campaign has closed so many phases, which shows that the work was done. */
  void verify(long phases) throws IOException, InterruptedException {
    JsonNode all = get("/api/campaigns");
    if (all.size() != campaigns.size()
        || all.findValues("phase").stream().anyMatch(phase -> phase.asLong() != phases)) {
      throw new IllegalStateException("not every campaign has " + phases + " phases");
    }
  }

  private JsonNode get(String path) throws IOException, InterruptedException {
    HttpResponse<byte[]> response =
        http.send(
            HttpRequest.newBuilder(service.url().resolve(path)).build(),
            HttpResponse.BodyHandlers.ofByteArray());
    if (response.statusCode() != 200) {
      throw new IllegalStateException(path + ": " + new String(response.body(), UTF_8));
    }
    return new ObjectMapper().readTree(response.body());
  }

  @Override
  public void close() {
    service.close();
  }
}
