package dev.faultcast.streams.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.FencedInstanceIdException;
import org.apache.kafka.common.errors.InvalidPidMappingException;
import org.apache.kafka.common.errors.InvalidTxnStateException;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.UnknownProducerIdException;
import org.apache.kafka.streams.errors.StreamsException;
import org.junit.jupiter.api.Test;

class RecoveryTest {
  @Test
  void aLostTransactionOrAnOutageIsWorthAnotherTry() {
    assertThat(
            List.of(
                new InvalidTxnStateException("aborted after its time-out"),
                new ProducerFencedException("fenced"),
                new InvalidPidMappingException("idle for a week"),
                new UnknownProducerIdException("forgotten"),
                new KafkaException("Unhandled error in EndTxnResponse"),
                new TimeoutException("away")))
        .allMatch(RecoveryTest::restarts);
  }

  @Test
  void whatWouldOnlyHappenAgainStopsTheStream() {
    assertThat(
            List.of(
                new FencedInstanceIdException("two of us"),
                new TopicAuthorizationException("denied"),
                new RecordTooLargeException("too large"),
                new IllegalStateException("a slip of ours"),
                new NullPointerException()))
        .noneMatch(RecoveryTest::restarts);
  }

  @Test
  void anErrorThatKeepsComingBackStopsTheStreamUnlessItIsRare() {
    Recovery recovery = new Recovery(2);
    KafkaException error = new KafkaException("again");
    assertThat(IntStream.range(0, 30).filter(i -> recovery.restarts(error, i))).hasSize(20);
    assertThat(recovery.restarts(error, Duration.ofMinutes(6).toNanos())).isTrue();
  }

  private static boolean restarts(Throwable cause) {
    return new Recovery(1).restarts(new StreamsException("in a stream thread", cause), 0);
  }
}
