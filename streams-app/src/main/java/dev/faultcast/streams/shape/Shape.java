package dev.faultcast.streams.shape;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A record class's components, so that storage, Avro and JSON need no code for each class. */
public final class Shape {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return new Shape(type);
        }
      };

  private final Map<String, Method> accessors = new LinkedHashMap<>();

  private Shape(Class<?> type) {
    for (RecordComponent component : type.getRecordComponents()) {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      accessors.put(component.getName(), accessor);
    }
  }

  public static Shape of(Class<?> type) {
    return SHAPES.get(type);
  }

  /** A record's components by name, in order, in a map that the caller may change. */
  public static Map<String, @Nullable Object> fields(Record record) {
    Shape shape = of(record.getClass());
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    shape.names().forEach(name -> fields.put(name, shape.get(record, name)));
    return fields;
  }

  public Set<String> names() {
    return accessors.keySet();
  }

  public @Nullable Object get(Object record, String name) {
    try {
      return requireNonNull(accessors.get(name), name).invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
