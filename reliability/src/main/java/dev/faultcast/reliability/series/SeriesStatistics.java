package dev.faultcast.reliability.series;

import dev.faultcast.reliability.model.Status;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Statistics across the rounds of a series. Each summary is null until a round is fitted.
 *
 * @param rounds every round, by campaign name
 * @param fitted how many rounds the summaries cover
 * @param unfitted the campaigns that have no fit and are left out
 * @param alpha the summary of the scale
 * @param beta the summary of the rate
 * @param s the summary of the complexity index
 * @param total the summary of the total number of defects
 */
public record SeriesStatistics(
    List<Round> rounds,
    long fitted,
    List<String> unfitted,
    @Nullable Summary alpha,
    @Nullable Summary beta,
    @Nullable Summary s,
    @Nullable Summary total) {

  public SeriesStatistics {
    rounds = List.copyOf(rounds);
    unfitted = List.copyOf(unfitted);
  }

  /** Summarises one round for each campaign. Their order does not matter. */
  public static SeriesStatistics of(List<Round> rounds) {
    List<Round> sorted = rounds.stream().sorted(Comparator.comparing(Round::campaign)).toList();
    List<Round> fitted = sorted.stream().filter(SeriesStatistics::hasFit).toList();
    return new SeriesStatistics(
        sorted,
        fitted.size(),
        sorted.stream().filter(round -> !hasFit(round)).map(Round::campaign).toList(),
        summarise(fitted, Round::alpha),
        summarise(fitted, Round::beta),
        summarise(fitted, Round::s),
        summarise(fitted, Round::total));
  }

  private static boolean hasFit(Round round) {
    return round.status() == Status.FITTED
        && known(round.alpha())
        && known(round.beta())
        && known(round.s())
        && known(round.total());
  }

  private static boolean known(@Nullable Double value) {
    return value != null && Double.isFinite(value);
  }

  private static @Nullable Summary summarise(
      List<Round> fitted, Function<Round, @Nullable Double> quantity) {
    return Summary.of(
        fitted.stream().mapToDouble(r -> Objects.requireNonNull(quantity.apply(r))).toArray());
  }
}
