package dev.faultcast.reliability.campaign;

import dev.faultcast.reliability.analysis.Assessment;
import dev.faultcast.reliability.analysis.Carry;

/** A closed phase in one scope. Its results rest on every iteration up to {@code to}. */
public record PhaseResult(long revision, long from, long to, Assessment assessment, Carry carry) {}
