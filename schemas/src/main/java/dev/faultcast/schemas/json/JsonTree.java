package dev.faultcast.schemas.json;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.faultcast.schemas.rules.InvalidRecordException;
import dev.faultcast.schemas.rules.Limits;
import java.io.IOException;

/**
 * Builds the tree of one JSON value in bounded memory. Jackson's own builder can be bounded only
 * for a whole stream, and makes hundreds of megabytes of an event full of empty objects.
 */
final class JsonTree {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** An object or list takes the memory of several plain values. */
  private static final int CONTAINER = 4;

  private final JsonParser parser;
  private int room = Limits.VALUES;

  private JsonTree(JsonParser parser) {
    this.parser = parser;
  }

  /** The value that starts at the parser's current token. */
  static JsonNode read(JsonParser parser) throws IOException {
    return new JsonTree(parser).value(parser.currentToken());
  }

  private JsonNode value(JsonToken token) throws IOException {
    room -= token.isStructStart() ? CONTAINER : 1;
    if (room < 0) {
      throw new InvalidRecordException("JSON beyond the limits: too many values in one record");
    }
    return switch (token) {
      case START_OBJECT -> object();
      case START_ARRAY -> array();
      case VALUE_STRING -> NODES.textNode(parser.getText());
      case VALUE_NUMBER_INT ->
          switch (parser.getNumberType()) {
            case INT -> NODES.numberNode(parser.getIntValue());
            case LONG -> NODES.numberNode(parser.getLongValue());
            default -> NODES.numberNode(parser.getBigIntegerValue());
          };
      case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(token == JsonToken.VALUE_TRUE);
      default -> NODES.nullNode();
    };
  }

  private ObjectNode object() throws IOException {
    ObjectNode object = NODES.objectNode();
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      if (object.replace(key, value(parser.nextToken())) != null) {
        throw new JsonParseException(parser, JsonBinder.shorten(key) + " is given twice");
      }
    }
    return object;
  }

  private ArrayNode array() throws IOException {
    ArrayNode array = NODES.arrayNode();
    for (JsonToken next = parser.nextToken();
        next != JsonToken.END_ARRAY;
        next = parser.nextToken()) {
      array.add(value(next));
    }
    return array;
  }
}
