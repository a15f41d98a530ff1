package dev.faultcast.reliability.campaign;

/** The live verdict as it was last published. */
public record VerdictResult(long revision, LiveVerdict verdict, Headline headline) {}
