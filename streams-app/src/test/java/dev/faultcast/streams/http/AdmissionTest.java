package dev.faultcast.streams.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class AdmissionTest {
  @Test
  void requestsBeyondTheRateAreRefusedUntilTheNextSecond() throws InterruptedException {
    AtomicLong nanos = new AtomicLong();
    Admission admission = new Admission(nanos::get);
    for (int i = 0; i < Admission.PER_SECOND; i++) {
      admission.enter().close();
    }
    assertThatThrownBy(admission::enter)
        .isInstanceOfSatisfying(
            Problem.class, problem -> assertThat(problem.status).isEqualTo(429));
    nanos.set(1_000_000_000);
    admission.enter().close();
  }
}
