package dev.faultcast.reliability.campaign;

import dev.faultcast.reliability.series.Round;

/** What a series was last told of a campaign. */
public record Membership(String series, Round round) {}
