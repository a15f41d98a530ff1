package dev.faultcast.streams.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.kafka.common.errors.FencedInstanceIdException;
import org.apache.kafka.common.errors.InvalidPidMappingException;
import org.apache.kafka.common.errors.InvalidTxnStateException;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.UnknownProducerIdException;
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
                new TimeoutException("away")))
        .allMatch(Recovery::passes);
  }

  @Test
  void whatWouldOnlyHappenAgainStopsTheStream() {
    assertThat(
            List.of(
                new FencedInstanceIdException("two of us"),
                new TopicAuthorizationException("denied"),
                new RecordTooLargeException("too large"),
                new NullPointerException()))
        .noneMatch(Recovery::passes);
  }
}
