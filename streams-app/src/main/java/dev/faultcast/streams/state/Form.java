package dev.faultcast.streams.state;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.jspecify.annotations.Nullable;

/**
 * How values of one Java type are laid out, in Avro's binary primitives. Enums and the members of a
 * sealed interface go by name, so adding one changes no stored byte.
 */
abstract class Form {
  private final String layout;

  private Form(String layout) {
    this.layout = layout;
  }

  abstract void write(@Nullable Object value, Encoder out) throws IOException;

  abstract @Nullable Object read(Decoder in) throws IOException;

  /** The layout in words. Bytes written under one text can be read only under the same. */
  String layout() {
    return layout;
  }

  static Form of(Class<?> type) {
    if (type == long.class || type == Long.class) {
      return plain("long", (value, out) -> out.writeLong((Long) value), Decoder::readLong);
    } else if (type == double.class || type == Double.class) {
      return plain("double", (value, out) -> out.writeDouble((Double) value), Decoder::readDouble);
    } else if (type == boolean.class || type == Boolean.class) {
      return plain(
          "boolean", (value, out) -> out.writeBoolean((Boolean) value), Decoder::readBoolean);
    } else if (type == String.class) {
      return plain("string", (value, out) -> out.writeString((String) value), Decoder::readString);
    } else if (type == ByteBuffer.class) {
      return plain(
          "bytes", (value, out) -> out.writeBytes((ByteBuffer) value), in -> in.readBytes(null));
    } else if (type.isEnum()) {
      return enumeration(type);
    } else if (type.isRecord()) {
      return record(type);
    } else if (type.isSealed()) {
      return sealed(type);
    }
    throw new IllegalArgumentException(type + " cannot be stored");
  }

  private static Form of(AnnotatedType type) {
    Form form;
    if (type instanceof AnnotatedParameterizedType generic) {
      AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
      form = arguments.length == 1 ? list(of(arguments[0])) : map(of(arguments[1]));
    } else {
      form = of((Class<?>) type.getType());
    }
    return type.isAnnotationPresent(Nullable.class) ? optional(form) : form;
  }

  private interface Writes {
    void write(Object value, Encoder out) throws IOException;
  }

  private interface Reads {
    Object read(Decoder in) throws IOException;
  }

  private static Form plain(String layout, Writes writes, Reads reads) {
    return new Form(layout) {
      @Override
      void write(@Nullable Object value, Encoder out) throws IOException {
        writes.write(requireNonNull(value, layout), out);
      }

      @Override
      Object read(Decoder in) throws IOException {
        return reads.read(in);
      }
    };
  }

  private static Form optional(Form form) {
    return new Form(form.layout + "?") {
      @Override
      void write(@Nullable Object value, Encoder out) throws IOException {
        out.writeBoolean(value != null);
        if (value != null) {
          form.write(value, out);
        }
      }

      @Override
      @Nullable Object read(Decoder in) throws IOException {
        return in.readBoolean() ? form.read(in) : null;
      }
    };
  }

  private static Form enumeration(Class<?> type) {
    Map<String, Object> constants = new TreeMap<>();
    for (Object constant : type.getEnumConstants()) {
      constants.put(((Enum<?>) constant).name(), constant);
    }
    return plain(
        "enum" + constants.keySet(),
        (value, out) -> out.writeString(((Enum<?>) value).name()),
        in -> named(constants, in.readString()));
  }

  private static Form sealed(Class<?> type) {
    Map<String, Form> members = new TreeMap<>();
    for (Class<?> member : type.getPermittedSubclasses()) {
      members.put(member.getSimpleName(), of(member));
    }
    StringJoiner layout = new StringJoiner(" | ", "(", ")");
    members.forEach((name, form) -> layout.add(name + form.layout));
    return plain(
        layout.toString(),
        (value, out) -> {
          String name = value.getClass().getSimpleName();
          out.writeString(name);
          named(members, name).write(value, out);
        },
        in -> requireNonNull(named(members, in.readString()).read(in)));
  }

  private static <T> T named(Map<String, T> known, String name) {
    T found = known.get(name);
    if (found == null) {
      throw new NewerFormatException(
          "the stored state holds \"" + name + "\", which is unknown here");
    }
    return found;
  }

  private static Form list(Form item) {
    return plain(
        "[" + item.layout + "]",
        (value, out) -> {
          out.writeInt(((List<?>) value).size());
          for (Object each : (List<?>) value) {
            item.write(each, out);
          }
        },
        in -> {
          List<@Nullable Object> items = new ArrayList<>();
          for (int left = in.readInt(); left > 0; left--) {
            items.add(item.read(in));
          }
          return Collections.unmodifiableList(items);
        });
  }

  private static Form map(Form item) {
    return plain(
        "map<" + item.layout + ">",
        (value, out) -> {
          out.writeInt(((Map<?, ?>) value).size());
          for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
            out.writeString((String) entry.getKey());
            item.write(entry.getValue(), out);
          }
        },
        in -> {
          Map<String, @Nullable Object> entries = new LinkedHashMap<>();
          for (int left = in.readInt(); left > 0; left--) {
            entries.put(in.readString(), item.read(in));
          }
          return Collections.unmodifiableMap(entries);
        });
  }

  private static Form record(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Form[] forms = new Form[components.length];
    Method[] accessors = new Method[components.length];
    StringJoiner layout = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < components.length; i++) {
      forms[i] = of(components[i].getAnnotatedType());
      accessors[i] = components[i].getAccessor();
      accessors[i].setAccessible(true);
      layout.add(components[i].getName() + ": " + forms[i].layout);
    }
    Constructor<?> constructor = canonical(type);
    return plain(
        layout.toString(),
        (value, out) -> {
          for (int i = 0; i < forms.length; i++) {
            try {
              forms[i].write(accessors[i].invoke(value), out);
            } catch (ReflectiveOperationException e) {
              throw new IllegalStateException(e);
            }
          }
        },
        in -> {
          @Nullable Object[] values = new Object[forms.length];
          for (int i = 0; i < forms.length; i++) {
            values[i] = forms[i].read(in);
          }
          try {
            return constructor.newInstance(values);
          } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                "a stored " + type.getSimpleName() + " is not valid", e);
          }
        });
  }

  private static Constructor<?> canonical(Class<?> type) {
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }
}
