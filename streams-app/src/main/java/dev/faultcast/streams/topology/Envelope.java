package dev.faultcast.streams.topology;

import dev.faultcast.reliability.campaign.Input;
import org.jspecify.annotations.Nullable;

/**
 * An input on the re-keying topic, where the key is its campaign. It carries the record it came
 * from, since the campaign's settings may yet make that a dead letter.
 */
record Envelope(Input input, @Nullable Origin origin) {}
