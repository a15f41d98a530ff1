package dev.faultcast.reliability.verdict;

import dev.faultcast.reliability.forecast.Outlook;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Whether testing can stop, with its evidence.
 *
 * @param reason the decision in words that a release manager can act on
 * @param probability the chance that the goal holds; null when undecided
 * @param allowedDefects the further defects the goal tolerates; null for a goal on the rate
 * @param defectsBound further defects within the goal's horizon are at most this, at the goal's
 *     confidence; null when undecided and for a goal on the rate
 * @param rateBound new defects per unit of testing are below this, at the goal's confidence; given
 *     when undecided and for a goal on the rate
 * @param moreTesting with CONTINUE, an estimate of the further testing until a STOP; null when no
 *     end is in sight
 */
public record Verdict(
    Decision decision,
    String reason,
    @Nullable Double probability,
    @Nullable Long allowedDefects,
    @Nullable Long defectsBound,
    @Nullable Double rateBound,
    @Nullable Double moreTesting) {

  /**
   * Reads the verdict off the distribution behind the forecast.
   *
   * @param unit what testing is counted in, as a plural: "iterations", "days"
   */
  public static Verdict judge(Outlook outlook, Goal goal, String unit) {
    long found = outlook.history().found();
    double end = outlook.history().end();
    double confidence = goal.confidenceOrDefault();
    Double rate = goal.rate();
    if (rate != null) {
      double chance = outlook.chanceOfRateBelow(rate);
      Decision decision = chance >= confidence ? Decision.STOP : Decision.CONTINUE;
      String reason =
          "The chance that the rate is low enough is " + Math.round(100 * chance) + "%.";
      return new Verdict(decision, reason, chance, null, null, null, null);
    }
    long allowed = goal.allowed(found);
    if (found < 5) {
      double bound =
          GammaDistribution.of(found + 1.0, 1 / end).inverseCumulativeProbability(confidence);
      String reason = "Too few defects to judge.";
      return new Verdict(Decision.UNDECIDED, reason, null, allowed, null, bound, null);
    }
    double chance = outlook.chanceOfAtMost(allowed, goal.until(end));
    long bound = outlook.furtherDefects(goal.until(end), confidence);
    Decision decision = chance >= confidence ? Decision.STOP : Decision.CONTINUE;
    String reason =
        "Further "
            + unit
            + " may find up to "
            + bound
            + " defects; the goal allows "
            + allowed
            + ".";
    return new Verdict(decision, reason, chance, allowed, bound, null, null);
  }
}
