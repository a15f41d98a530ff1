package dev.faultcast.streams.http;

import dev.faultcast.schemas.kafka.EventProducer;
import dev.faultcast.streams.backlog.BacklogWatch;
import dev.faultcast.streams.topology.Wiring;
import org.apache.kafka.streams.KafkaStreams;

/** The running pipeline behind the routes. */
public record Backend(
    Wiring wiring, BacklogWatch backlog, KafkaStreams streams, EventProducer events) {}
