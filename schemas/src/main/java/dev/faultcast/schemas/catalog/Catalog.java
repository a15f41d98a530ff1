package dev.faultcast.schemas.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.util.ClassSecurityValidator;

/** Every schema that a release has written, and the Avro model that may load our classes. */
public final class Catalog {
  private static final String FOLDER = "/dev/faultcast/schemas/released/";
  private static final SpecificData MODEL = new SpecificData(Catalog.class.getClassLoader());

  static {
    // Avro refuses to instantiate generated classes until their package is trusted.
    ClassSecurityValidator.setGlobal(
        ClassSecurityValidator.composite(
            ClassSecurityValidator.getGlobal(),
            type -> type.getPackageName().equals("dev.faultcast.avro")));
  }

  private Catalog() {}

  /** The model for readers and writers of the generated classes. */
  public static SpecificData model() {
    return MODEL;
  }

  /** Every released version of the named record, oldest first. */
  public static List<Schema> released(String name) {
    return resource("index")
        .lines()
        .filter(file -> file.startsWith(name + "-"))
        .map(file -> new Schema.Parser().parse(resource(file)))
        .toList();
  }

  /** A schema's text without the hints that only Java's code generator needs. */
  public static String portable(Schema schema) {
    return schema
        .toString()
        .replace(",\"avro.java.string\":\"String\"", "")
        .replace("{\"type\":\"string\"}", "\"string\"");
  }

  private static String resource(String file) {
    try (InputStream in = Catalog.class.getResourceAsStream(FOLDER + file)) {
      return new String(Objects.requireNonNull(in, file).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
