package dev.faultcast.schemas.rules;

/** The bounds on one event, well above real use. */
public final class Limits {
  /** Characters in the name of a campaign, defect, module, severity, run, suite or series. */
  public static final int NAME_LENGTH = 256;

  /** Characters in a failure's summary. */
  public static final int SUMMARY_LENGTH = 2_000;

  /** Failures in one run. */
  public static final int RUN_FAILURES = 100_000;

  /** Bytes in one encoded event. */
  public static final int EVENT_BYTES = 8 << 20;

  /** Bytes that a topic or client must allow: an event and what is wrapped around it. */
  public static final int MESSAGE_BYTES = 10 << 20;

  /** Levels of nesting in an event's JSON. */
  public static final int JSON_DEPTH = 32;

  /**
   * Values in one record; in JSON an object or list counts as four. It bounds a reader's memory.
   */
  public static final int VALUES = 1_200_000;

  /** Modules, threats or scenarios in one plan. */
  public static final int PLAN_ENTRIES = 1_000;

  /** No setting allows an iteration beyond this, so that each is exact as a double. */
  public static final long ITERATION = 1_000_000_000_000_000L;

  /** The highest iteration accepted until a campaign's settings raise it. */
  public static final long DEFAULT_MAX_ITERATION = 1_000_000_000L;

  private Limits() {}
}
