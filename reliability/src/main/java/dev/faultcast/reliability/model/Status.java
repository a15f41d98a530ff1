package dev.faultcast.reliability.model;

/** Whether an estimate has an answer, and if not, why. */
public enum Status {
  FITTED,
  /** No finite optimum: the data show no sign of levelling off. */
  UNBOUNDED,
  /** The failures are too few, or sit in too few intervals, to fix the shape. */
  TOO_FEW_FAILURES,
  /** The method's own conditions do not hold. */
  NOT_APPLICABLE,
  NOT_CONVERGED
}
