package dev.faultcast.schemas.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.faultcast.schemas.rules.InvalidRecordException;
import dev.faultcast.schemas.rules.Limits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** Avro records as the JSON that people write: no union wrappers, and bytes in Base64. */
public final class PlainJson {
  static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.JSON_DEPTH)
                  .maxStringLength(2 * Limits.EVENT_BYTES)
                  .build())
          .build();

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private PlainJson() {}

  /** Parses one JSON value, or throws {@link InvalidRecordException}. */
  public static JsonNode parse(byte[] json) {
    try (JsonParser parser = JSON.createParser(json)) {
      if (parser.nextToken() == null) {
        throw new InvalidRecordException("not valid JSON: it is empty");
      }
      JsonNode tree = JsonTree.read(parser);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "more follows the first value");
      }
      return tree;
    } catch (IOException e) {
      int line =
          e instanceof JsonProcessingException problem && problem.getLocation() != null
              ? problem.getLocation().getLineNr()
              : 1;
      throw new InvalidRecordException((line > 1 ? "line " + line + ": " : "") + explain(e), e);
    }
  }

  /** Reads a record, refusing keys that its schema lacks. Errors name fields under {@code path}. */
  public static <T extends SpecificRecord> T read(
      JsonNode json, Schema schema, Class<T> type, String path) {
    return type.cast(new JsonBinder(JsonBinder.REFUSE).record(json, schema, path));
  }

  /** Reads a record as a consumer should: keys from a newer schema are passed over. */
  public static <T extends SpecificRecord> T readNewer(
      JsonNode json, Schema schema, Class<T> type) {
    return type.cast(new JsonBinder(JsonBinder.IGNORE).record(json, schema, ""));
  }

  /** Every field of the record, the null ones too. */
  public static ObjectNode write(IndexedRecord record) {
    return object(record, true);
  }

  static ObjectNode object(IndexedRecord record, boolean nulls) {
    ObjectNode object = NODES.objectNode();
    for (Schema.Field field : record.getSchema().getFields()) {
      Object value = record.get(field.pos());
      if (nulls || value != null) {
        object.set(field.name(), value(value, nulls));
      }
    }
    return object;
  }

  private static JsonNode value(@Nullable Object value, boolean nulls) {
    if (value == null) {
      return NODES.nullNode();
    } else if (value instanceof IndexedRecord record) {
      return object(record, nulls);
    } else if (value instanceof Double number) {
      return NODES.numberNode(number);
    } else if (value instanceof Number number) {
      return NODES.numberNode(number.longValue());
    } else if (value instanceof Boolean flag) {
      return NODES.booleanNode(flag);
    } else if (value instanceof ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.duplicate().get(bytes);
      return NODES.binaryNode(bytes);
    } else if (value instanceof Collection<?> items) {
      ArrayNode array = NODES.arrayNode(items.size());
      items.forEach(item -> array.add(value(item, nulls)));
      return array;
    } else if (value instanceof Map<?, ?> entries) {
      ObjectNode object = NODES.objectNode();
      entries.forEach((key, item) -> object.set(key.toString(), value(item, nulls)));
      return object;
    }
    return NODES.textNode(value.toString());
  }

  /** The parser's complaint, without its advice to programmers. */
  public static String explain(IOException e) {
    if (e instanceof JsonEOFException
        || String.valueOf(e.getMessage()).startsWith("Unexpected end-of-input")) {
      return "not valid JSON: it ends in the middle";
    }
    if (e instanceof JsonProcessingException problem) {
      String text = String.valueOf(problem.getOriginalMessage());
      if (e instanceof StreamConstraintsException) {
        return "JSON beyond the limits: " + text.replaceFirst(", from `.*`", "");
      }
      text =
          text.replaceFirst(
              "(?s)(: was expecting|: enable | \\((?:consider|not recognized) | \\(for | \\(start marker).*",
              "");
      JsonLocation at = problem.getLocation();
      return "not valid JSON" + (at == null ? "" : " at column " + at.getColumnNr()) + ": " + text;
    }
    return "not valid JSON: " + e.getMessage();
  }
}
