package dev.faultcast.streams.topology;

import org.jspecify.annotations.Nullable;

/**
 * A value on its way to a topic.
 *
 * @param topic a public topic, or the name of one of the two re-keying steps
 * @param value null for a tombstone
 */
@SuppressWarnings("ArrayRecordComponent") // Passed on once and never compared.
record Message(String topic, byte @Nullable [] value) {}
