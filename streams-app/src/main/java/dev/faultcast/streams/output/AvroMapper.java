package dev.faultcast.streams.output;

import dev.faultcast.schemas.catalog.Catalog;
import dev.faultcast.streams.shape.Shape;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.specific.SpecificData;
import org.jspecify.annotations.Nullable;

/** Fills an output record from result records, field by field of the same name. */
final class AvroMapper {
  private static final SpecificData MODEL = Catalog.model();

  private AvroMapper() {}

  /** Each field comes from the first source, a map or a record, that has it. */
  static <T extends IndexedRecord> T fill(T target, Object... sources) {
    for (Schema.Field field : target.getSchema().getFields()) {
      target.put(field.pos(), convert(find(field.name(), sources), field.schema()));
    }
    return target;
  }

  private static @Nullable Object find(String name, Object[] sources) {
    for (Object source : sources) {
      if (source instanceof Map<?, ?> map) {
        if (map.containsKey(name)) {
          return map.get(name);
        }
      } else {
        Shape shape = Shape.of(source.getClass());
        if (shape.names().contains(name)) {
          return shape.get(source, name);
        }
      }
    }
    throw new IllegalStateException("no result gives the field " + name);
  }

  private static @Nullable Object convert(@Nullable Object value, Schema schema) {
    if (value == null) {
      return null;
    }
    return switch (schema.getType()) {
      case UNION -> convert(value, schema.getTypes().get(1));
      case RECORD -> fill((IndexedRecord) MODEL.newRecord(null, schema), value);
      case ENUM -> MODEL.createEnum(((Enum<?>) value).name(), schema);
      case ARRAY ->
          ((List<?>) value).stream().map(item -> convert(item, schema.getElementType())).toList();
      default -> value;
    };
  }
}
