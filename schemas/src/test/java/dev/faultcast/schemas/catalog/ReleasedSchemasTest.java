package dev.faultcast.schemas.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.faultcast.avro.CriterionUpdate;
import dev.faultcast.avro.Event;
import dev.faultcast.avro.ForecastUpdate;
import dev.faultcast.avro.IntervalUpdate;
import dev.faultcast.avro.PlanUpdate;
import dev.faultcast.avro.SeriesUpdate;
import dev.faultcast.avro.VerdictUpdate;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Properties;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the schemas to every released version. After a compatible change, release it with {@code
 * mvn test -pl schemas -Dtest=ReleasedSchemasTest -Dformats.write}.
 */
class ReleasedSchemasTest {
  static final List<Class<? extends SpecificRecord>> RECORDS =
      List.of(
          Event.class,
          IntervalUpdate.class,
          ForecastUpdate.class,
          CriterionUpdate.class,
          VerdictUpdate.class,
          PlanUpdate.class,
          SeriesUpdate.class);

  private static final Path RELEASED =
      Path.of(
          System.getProperty("faultcast.root"),
          "schemas/src/main/resources/dev/faultcast/schemas/released");

  private static long fingerprint(Schema schema) {
    return SchemaNormalization.parsingFingerprint64(schema);
  }

  private static boolean isReleased(Schema schema) {
    List<Schema> released = Catalog.released(schema.getName());
    return !released.isEmpty()
        && fingerprint(released.get(released.size() - 1)) == fingerprint(schema);
  }

  @BeforeAll
  static void releaseWhenAsked() throws IOException {
    for (Class<?> type :
        System.getProperty("formats.write") == null ? List.<Class<?>>of() : RECORDS) {
      Schema schema = Catalog.model().getSchema(type);
      if (!isReleased(schema)) {
        String file =
            schema.getName() + "-" + (Catalog.released(schema.getName()).size() + 1) + ".avsc";
        Files.writeString(
            RELEASED.resolve(file),
            new ObjectMapper().readTree(Catalog.portable(schema)).toPrettyString() + "\n");
        Files.writeString(RELEASED.resolve("index"), file + "\n", StandardOpenOption.APPEND);
      }
    }
  }

  @ParameterizedTest
  @FieldSource("RECORDS")
  void theCurrentSchemaIsReleasedAndFullyCompatibleWithEveryEarlierOne(Class<?> type) {
    Schema current = Catalog.model().getSchema(type);
    assertThat(isReleased(current)).as("%s is in the released folder", current.getName()).isTrue();
    for (Schema old : Catalog.released(current.getName())) {
      assertThat(
              SchemaCompatibility.checkReaderWriterCompatibility(current, old)
                  .getResult()
                  .getIncompatibilities())
          .isEmpty();
      assertThat(
              SchemaCompatibility.checkReaderWriterCompatibility(old, current)
                  .getResult()
                  .getIncompatibilities())
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Event",
        "IntervalUpdate",
        "ForecastUpdate",
        "CriterionUpdate",
        "VerdictUpdate",
        "PlanUpdate",
        "SeriesUpdate"
      })
  void theFirstReleaseKeepsItsFingerprint(String name) throws IOException {
    Properties pinned = new Properties();
    try (InputStream in = getClass().getResourceAsStream("first-fingerprints.properties")) {
      pinned.load(in);
    }
    assertThat("%016x".formatted(fingerprint(Catalog.released(name).get(0))))
        .isEqualTo(pinned.getProperty(name));
  }

  @ParameterizedTest
  @FieldSource("RECORDS")
  void everyFieldIsDocumentedAndTheSchemaCanGrow(Class<?> type) {
    check(Catalog.model().getSchema(type));
  }

  private static void check(Schema schema) {
    switch (schema.getType()) {
      case RECORD -> {
        assertThat(schema.getDoc()).as(schema.getName()).isNotBlank();
        for (Schema.Field field : schema.getFields()) {
          assertThat(field.doc()).as(field.name()).isNotBlank();
          assertThat(field.hasDefaultValue() || !field.schema().isNullable())
              .as(field.name())
              .isTrue();
          check(field.schema());
        }
      }
      case ENUM ->
          assertThat(schema.getEnumDefault()).as(schema.getName()).isNotNull().isNotEqualTo("STOP");
      case UNION -> schema.getTypes().forEach(ReleasedSchemasTest::check);
      case ARRAY -> check(schema.getElementType());
      case MAP -> check(schema.getValueType());
      default -> assertThat(schema.getType()).isNotIn(Schema.Type.INT, Schema.Type.FLOAT);
    }
  }
}
