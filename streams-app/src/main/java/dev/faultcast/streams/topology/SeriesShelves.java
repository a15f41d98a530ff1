package dev.faultcast.streams.topology;

import dev.faultcast.reliability.ledger.Ledger;
import dev.faultcast.reliability.ledger.Shelf;
import dev.faultcast.reliability.series.Round;
import dev.faultcast.reliability.series.SeriesStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that a series stores. */
public final class SeriesShelves {
  public static final Shelf<SeriesHead> HEAD = new Shelf<>('H', SeriesHead.class);
  public static final Shelf<Round> ROUNDS = new Shelf<>('R', Round.class);

  /** The revision last published, and whether a round has changed since. */
  public record SeriesHead(long revision, boolean stale) {}

  private SeriesShelves() {}

  /** Null for a series that has no round. */
  public static @Nullable SeriesStatistics statistics(Ledger ledger) {
    List<Round> rounds = List.copyOf(ledger.read(ROUNDS, "", null).values());
    return rounds.isEmpty() ? null : SeriesStatistics.of(rounds);
  }
}
