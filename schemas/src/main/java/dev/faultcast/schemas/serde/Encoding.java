package dev.faultcast.schemas.serde;

/** The three forms of a record on a topic. A reader tells them apart by the first byte. */
public enum Encoding {
  /** 0x00, the schema's id in a registry, then Avro. */
  CONFLUENT,
  /** 0xC3 0x01, the schema's fingerprint, then Avro. Needs no registry. */
  SINGLE_OBJECT,
  /** Plain JSON in UTF-8. */
  JSON;

  static final byte CONFLUENT_MAGIC = 0x00;
  static final byte SINGLE_OBJECT_MAGIC = (byte) 0xC3;
  static final byte SINGLE_OBJECT_VERSION = 0x01;
}
