package dev.faultcast.reliability.verdict;

/** Whether testing can stop. */
public enum Decision {
  /** The goal holds with the confidence it asks for. */
  STOP,
  /** The goal does not hold with that confidence yet. */
  CONTINUE,
  /** There is too little evidence to say. */
  UNDECIDED
}
