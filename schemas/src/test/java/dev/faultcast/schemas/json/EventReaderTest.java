package dev.faultcast.schemas.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultcast.avro.Delete;
import dev.faultcast.avro.Event;
import dev.faultcast.schemas.rules.InvalidRecordException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventReaderTest {
  private static final String A = "{\"type\":\"delete\",\"campaign\":\"a\"}";
  private static final String UNNAMED = "{\"type\":\n\"delete\"}";

  @ParameterizedTest
  @ValueSource(strings = {"%s\n%s", "\uFEFF%s\r\n\r\n%s\r\n", "[%s,\n%s]", "[%s]\n[]\n[%s]"})
  void readsLinesAndArraysAlike(String form) throws IOException {
    assertThat(read(stream(form.formatted(A, UNNAMED))))
        .containsExactly(new Event("a", new Delete()), new Event("given", new Delete()));
  }

  @Test
  void namesTheLineOnWhichABadEventStarts() {
    assertRefused(stream(UNNAMED + "\n\n{\"type\":\n\"rewind\"}"), "line 4: iteration is missing");
    assertRefused(stream("[" + A + ",\n[" + A + "]]"), "line 2: an event must be a JSON object");
    assertRefused(stream(A + "\n" + A + "\n{,}"), "line 3: not valid JSON at column 2");
  }

  @Test
  void anArrayThatIsNotClosedIsNoWholeBatch() {
    assertRefused(stream("[" + A), "it ends in the middle");
    assertRefused(stream("[" + A + ","), "it ends in the middle");
  }

  @Test
  void aRefusalByTheSinkGainsTheLine() {
    assertThatThrownBy(
            () ->
                EventReader.read(
                    stream("\n" + A),
                    null,
                    event -> {
                      throw new InvalidRecordException("too far");
                    }))
        .hasMessage("line 2: too far");
  }

  @Test
  void anotherEncodingIsRefusedRatherThanMisread() {
    byte[] latin = A.replace("\"a\"", "\"café\"").getBytes(ISO_8859_1);
    assertRefused(new ByteArrayInputStream(latin), "not UTF-8");
  }

  @Test
  void theLimitsAreOnEachEventAndNotOnTheStream() throws IOException {
    assertThat(read(stream((A + "\n").repeat(300_000)))).hasSize(300_000);
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'x';
          }
        };
    assertRefused(
        new SequenceInputStream(stream(A + "\n{\"type\":\""), endless),
        "line 2: an event is larger than 8 MB");
  }

  private static void assertRefused(InputStream in, String message) {
    assertThatThrownBy(() -> read(in))
        .isInstanceOf(InvalidRecordException.class)
        .hasMessageContaining(message);
  }

  private static List<Event> read(InputStream in) throws IOException {
    List<Event> events = new ArrayList<>();
    EventReader.read(in, "given", events::add);
    return events;
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
