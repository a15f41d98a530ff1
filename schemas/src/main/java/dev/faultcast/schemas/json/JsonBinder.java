package dev.faultcast.schemas.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.faultcast.schemas.catalog.Catalog;
import dev.faultcast.schemas.rules.InvalidRecordException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;

/** Builds generated Avro records from plain JSON, naming the field in every complaint. */
final class JsonBinder {
  /** Decides about a key that the schema lacks. */
  interface UnknownKeys {
    boolean allow(String key, JsonNode object, Schema schema);
  }

  static final UnknownKeys REFUSE = (key, object, schema) -> false;
  static final UnknownKeys IGNORE = (key, object, schema) -> true;

  private final UnknownKeys unknown;

  JsonBinder(UnknownKeys unknown) {
    this.unknown = unknown;
  }

  IndexedRecord record(JsonNode json, Schema schema, String path) {
    if (!json.isObject()) {
      throw mismatch(path.isEmpty() ? "the record" : path, "an object", json);
    }
    for (Map.Entry<String, JsonNode> entry : json.properties()) {
      String key = entry.getKey();
      if (schema.getField(key) == null && !unknown.allow(key, json, schema)) {
        String known =
            schema.getFields().stream().map(Schema.Field::name).collect(Collectors.joining(", "));
        throw new InvalidRecordException(
            "unknown field "
                + under(path, shorten(key))
                + (known.isEmpty() ? "" : "; the fields are " + known));
      }
    }
    IndexedRecord record = (IndexedRecord) Catalog.model().newRecord(null, schema);
    for (Schema.Field field : schema.getFields()) {
      JsonNode given = json.get(field.name());
      if (given != null && !given.isNull()) {
        record.put(field.pos(), value(given, field.schema(), under(path, field.name())));
      } else if (!field.hasDefaultValue()) {
        throw new InvalidRecordException(under(path, field.name()) + " is missing");
      } else if (!field.schema().isNullable()) {
        Object shared = Catalog.model().getDefaultValue(field);
        record.put(field.pos(), Catalog.model().deepCopy(field.schema(), shared));
      }
    }
    return record;
  }

  private Object value(JsonNode json, Schema schema, String path) {
    return switch (schema.getType()) {
      case UNION ->
          value(json, schema.getTypes().get(schema.getTypes().get(0).isNullable() ? 1 : 0), path);
      case RECORD -> record(json, schema, path);
      case ARRAY -> list(json, schema, path);
      case MAP -> map(json, schema, path);
      case ENUM -> {
        String symbol = text(json, path);
        yield Catalog.model()
            .createEnum(schema.hasEnumSymbol(symbol) ? symbol : schema.getEnumDefault(), schema);
      }
      case STRING -> text(json, path);
      case BYTES -> bytes(json, path);
      case LONG -> {
        if (!json.canConvertToExactIntegral() || !json.canConvertToLong()) {
          throw mismatch(path, "a whole number", json);
        }
        yield json.longValue();
      }
      case DOUBLE -> {
        if (!json.isNumber() || !Double.isFinite(json.doubleValue())) {
          throw mismatch(path, "a number", json);
        }
        yield json.doubleValue();
      }
      case BOOLEAN -> {
        if (!json.isBoolean()) {
          throw mismatch(path, "true or false", json);
        }
        yield json.booleanValue();
      }
      default -> throw new IllegalStateException("no JSON form for " + schema.getType());
    };
  }

  private List<Object> list(JsonNode json, Schema schema, String path) {
    if (!json.isArray()) {
      throw mismatch(path, "a list", json);
    }
    List<Object> items = new ArrayList<>(json.size());
    for (JsonNode item : json) {
      items.add(value(item, schema.getElementType(), path + "[" + items.size() + "]"));
    }
    return items;
  }

  private Map<String, Object> map(JsonNode json, Schema schema, String path) {
    if (!json.isObject()) {
      throw mismatch(path, "an object", json);
    }
    Map<String, Object> entries = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : json.properties()) {
      String at = under(path, shorten(entry.getKey()));
      entries.put(entry.getKey(), value(entry.getValue(), schema.getValueType(), at));
    }
    return entries;
  }

  /** Build and ticket numbers are often sent unquoted, so whole numbers pass as text. */
  static String text(@Nullable JsonNode json, String path) {
    if (json == null || json.isNull()) {
      throw new InvalidRecordException(path + " is missing");
    }
    if (!json.isTextual() && !json.isIntegralNumber()) {
      throw mismatch(path, "text", json);
    }
    return json.asText();
  }

  private static ByteBuffer bytes(JsonNode json, String path) {
    try {
      byte[] bytes = json.binaryValue();
      if (bytes == null) {
        throw mismatch(path, "Base64 text", json);
      }
      return ByteBuffer.wrap(bytes);
    } catch (IOException e) {
      throw new InvalidRecordException(path + " is not valid Base64", e);
    }
  }

  static InvalidRecordException mismatch(String path, String wanted, JsonNode json) {
    return new InvalidRecordException(
        path + " must be " + wanted + ", not " + shorten(json.toString()));
  }

  private static String under(String path, String field) {
    return path.isEmpty() ? field : path + "." + field;
  }

  static String shorten(String text) {
    return text.length() <= 60 ? text : text.substring(0, 60) + "...";
  }
}
