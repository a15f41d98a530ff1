package dev.faultcast.benchmarks.pipeline;

import dev.faultcast.avro.Event;
import dev.faultcast.avro.Failure;
import dev.faultcast.avro.Progress;
import dev.faultcast.schemas.kafka.Connection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** Events a second against a bare counter. Arguments: events (2,000,000) and rounds (3). */
public final class Ingest {
  private static final List<String> CAMPAIGNS = Load.names(100);
  private static final int PHASES = 10;
  private static final int DEFECTS = 200;

  private Ingest() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int events = Load.argument(arguments, 0, 2_000_000);
    List<Double> ratios = new ArrayList<>();
    try (Cluster cluster = new Cluster()) {
      ours(cluster, events / 4);
      counter(cluster, events / 4);
      for (int round = 1; round <= Load.argument(arguments, 1, 3); round++) {
        double counter = counter(cluster, events);
        double ours = ours(cluster, events);
        ratios.add(counter / ours);
        System.out.printf(
            Locale.ROOT,
            "Round %d: counter %.0f events/s, Faultcast %.0f events/s, %.0f%%%n",
            round,
            events / counter,
            events / ours,
            100 * counter / ours);
      }
    }
    System.out.printf(
        Locale.ROOT, "Median: %.0f%% of the counter's rate%n", 100 * Load.quantile(ratios, 0.5));
  }

  private static double counter(Cluster cluster, int events)
      throws IOException, InterruptedException {
    try (BareCounter counter = new BareCounter(loaded(cluster, events), cluster.state())) {
      return counter.secondsToDrain();
    }
  }

  private static double ours(Cluster cluster, int events) throws IOException, InterruptedException {
    try (Product product = new Product(loaded(cluster, events), cluster.state(), CAMPAIGNS)) {
      double seconds = product.secondsToDrain();
      product.verify(PHASES);
      return seconds;
    }
  }

  private static Connection loaded(Cluster cluster, int events) {
    Connection connection = cluster.fresh();
    Load.publish(
        connection,
        CAMPAIGNS.stream().map(name -> sightings(name, events / CAMPAIGNS.size())).toList());
    return connection;
  }

  /** One event in ten is progress. The rest are sightings of defects that come ever more slowly. */
  private static Iterator<Event> sightings(String campaign, int events) {
    SplittableRandom random = new SplittableRandom(campaign.hashCode());
    return LongStream.rangeClosed(1, events)
        .mapToObj(
            number -> {
              long iteration = (number * PHASES * 50 + events - 1) / events;
              int known = 1 + (int) (DEFECTS * -Math.expm1(-3.0 * (double) number / events));
              return new Event(
                  campaign,
                  number % 10 == 0
                      ? new Progress(iteration, null, null, false)
                      : new Failure(
                          iteration, "BUG-" + random.nextInt(known), "major", "core", null));
            })
        .iterator();
  }
}
