package dev.faultcast.streams.service;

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
