package dev.faultcast.reliability.sufficiency;

/**
 * The complexity-index model's total after one phase.
 *
 * @param position where the phase ended
 * @param total the defects there are in all, as estimated then
 */
public record PhaseTotal(double position, double total) {}
