package dev.faultcast.streams.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultcast.schemas.kafka.Connection;
import dev.faultcast.schemas.topics.Topics;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServiceTest {
  @TempDir Path state;

  @Test
  void anyAddressButLoopbackNeedsAToken() {
    assertThatThrownBy(
            () -> new Service(new ServiceOptions("0.0.0.0", 0, null, null, 1, state, false)))
        .hasMessageContaining("needs a token");
  }

  @Test
  void handlersThatWouldSkipWhatFailedAreLeftOut() {
    Map<String, String> given =
        Map.of(
            "processing.exception.handler", "example.Skip",
            "production.exception.handler", "example.Skip",
            "default.production.exception.handler", "example.Skip",
            "num.standby.replicas", "1");
    assertThat(StreamsSettings.of(new Connection(given, new Topics("t")), state, 1))
        .containsEntry("num.standby.replicas", "1")
        .doesNotContainValue("example.Skip");
  }

  @Test
  void settingsThatWouldLoseOrRepeatEventsAreRefused() {
    for (Map<String, String> given :
        List.of(
            Map.of("processing.guarantee", "at_least_once"),
            Map.of("consumer.auto.offset.reset", "latest"))) {
      assertThatThrownBy(() -> StreamsSettings.of(new Connection(given, new Topics("t")), state, 1))
          .hasMessageContaining("cannot be changed");
    }
  }
}
