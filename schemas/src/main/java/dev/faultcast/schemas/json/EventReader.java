package dev.faultcast.schemas.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.faultcast.avro.Event;
import dev.faultcast.schemas.rules.InvalidRecordException;
import dev.faultcast.schemas.rules.Limits;
import java.io.CharConversionException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Streams events from JSON Lines, a single object or an array, holding one at a time. */
public final class EventReader {
  private EventReader() {}

  /** Reads UTF-8, with or without a byte-order mark. */
  public static void read(InputStream in, @Nullable String campaign, Consumer<Event> sink)
      throws IOException {
    read(new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder()), campaign, sink);
  }

  /**
   * Hands each event to the sink, and stops at the first bad one with an {@link
   * InvalidRecordException} that names its line and field. One thrown by the sink gains the line.
   *
   * @param campaign for events that name none
   */
  public static void read(Reader in, @Nullable String campaign, Consumer<Event> sink)
      throws IOException {
    int line = 1;
    try {
      Metered metered = new Metered(withoutMark(in));
      try (JsonParser parser = PlainJson.JSON.createParser(metered)) {
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
          boolean outerArray =
              token == JsonToken.END_ARRAY
                  || (token == JsonToken.START_ARRAY
                      && parser.getParsingContext().getNestingDepth() == 1);
          if (!outerArray) {
            line = parser.currentTokenLocation().getLineNr();
            JsonNode json = JsonTree.read(parser);
            sink.accept(EventJson.parse(json, campaign));
          }
          metered.sinceEvent = 0;
        }
      }
    } catch (InvalidRecordException e) {
      throw new InvalidRecordException("line " + line + ": " + e.getMessage(), e);
    } catch (JsonProcessingException e) {
      int at = e.getLocation() == null ? line : e.getLocation().getLineNr();
      throw new InvalidRecordException("line " + at + ": " + PlainJson.explain(e), e);
    } catch (CharacterCodingException | CharConversionException e) {
      throw new InvalidRecordException("at or after line " + line + ": the text is not UTF-8", e);
    }
  }

  private static Reader withoutMark(Reader in) throws IOException {
    PushbackReader reader = new PushbackReader(in);
    int first = reader.read();
    if (first != -1 && first != 0xFEFF) {
      reader.unread(first);
    }
    return reader;
  }

  /** Stops an endless event before it fills the heap. */
  private static final class Metered extends FilterReader {
    private long sinceEvent;

    Metered(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      sinceEvent += Math.max(read, 0);
      if (sinceEvent > Limits.EVENT_BYTES) {
        throw new InvalidRecordException(
            "an event is larger than " + (Limits.EVENT_BYTES >> 20) + " MB");
      }
      return read;
    }
  }
}
