package dev.faultcast.reliability.history;

/** Cumulative effort spent by a time. */
public record EffortPoint(double time, double effort) {}
