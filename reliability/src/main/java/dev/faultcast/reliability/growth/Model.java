package dev.faultcast.reliability.growth;

import java.util.Map;

/** A non-homogeneous Poisson process whose mean is a scale times a shape. */
interface Model {
  String name();

  /** How many parameters are estimated, the scale included. */
  int parameters();

  /** The maximum-likelihood fit to a sample with enough bins to fix the shape. */
  Fit fit(Sample sample);

  /** The curve that a fit's parameters describe. */
  Curve curve(Map<String, Double> parameters);
}
