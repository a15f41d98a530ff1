package dev.faultcast.reliability.debugging;

import dev.faultcast.reliability.history.History;

/**
 * How far the Kapur-Younes log-likelihood, with N profiled out, lies above a constant rate's.
 *
 * <p>With z = ln(c / (b − c)), the intensity is proportional to the logistic function of z − bt.
 * The variables are y = ln(b / (b − c)), which is 0 at c = 0, and the decay bT.
 */
final class KapurYounesLikelihood {
  /** An interval over which bt grows by less than this counts as its midpoint. */
  private static final double NARROW = 1e-3;

  /** A value with its first and second derivatives; y is the first variable. */
  record Local(
      double y,
      double decay,
      double value,
      double dy,
      double dd,
      double dyy,
      double dyd,
      double ddd) {}

  private final double[] from;
  private final double[] to;
  private final double[] counts;
  private final double found;

  /** Joins each run of so many non-empty bins into one interval. */
  KapurYounesLikelihood(History history, int joined) {
    int size = (history.bins() + joined - 1) / joined;
    from = new double[size];
    to = new double[size];
    counts = new double[size];
    found = (double) history.found();
    for (int i = 0; i < history.bins(); i++) {
      if (i % joined == 0) {
        from[i / joined] = history.from(i) / history.end();
      }
      to[i / joined] = history.to(i) / history.end();
      counts[i / joined] += (double) history.count(i);
    }
  }

  Local at(double y, double decay) {
    double z = Math.log(Math.expm1(y));
    Sum sum = new Sum(z, decay);
    for (int i = 0; i < counts.length; i++) {
      sum.add(counts[i], from[i], to[i]);
    }
    sum.add(-found, 0, 1);
    double slope = -1 / Math.expm1(-y);
    return new Local(
        y,
        decay,
        sum.value,
        sum.dz * slope,
        sum.dd,
        sum.dzz * slope * slope + sum.dz * slope * (1 - slope),
        sum.dzd * slope,
        sum.ddd);
  }

  /** Σ count · ln(the mean of the logistic function over an interval), by z and the decay. */
  private static final class Sum {
    private final double z;
    private final double decay;
    private double value;
    private double dz;
    private double dd;
    private double dzz;
    private double dzd;
    private double ddd;

    Sum(double z, double decay) {
      this.z = z;
      this.decay = decay;
    }

    void add(double count, double start, double end) {
      double span = decay * (end - start);
      if (span < NARROW) {
        addInstant(count, (start + end) / 2);
        return;
      }
      // Far down the tail the odds would underflow. There they only scale the area, so move them
      // up.
      double shift = Math.min(0, z - decay * start + 40);
      double odds = Math.exp(z - decay * start - shift);
      double fall = Math.exp(-span);
      double high = odds / (1 + odds);
      double low = odds * fall / (1 + odds * fall);
      double ratio = odds * (1 - fall) / (1 + odds * fall);
      double area =
          ratio < 1e-5 ? ratio * (1 - ratio / 2 + ratio * ratio / 3) : Math.log(1 + ratio);
      double first = (high - low) / area;
      double moment = (end * low - start * high) / area;
      double highBend = high * (1 - high) / area;
      double lowBend = low * (1 - low) / area;
      value += count * (shift + Math.log(area / span));
      dz += count * first;
      dd += count * (moment - 1 / decay);
      dzz += count * (highBend - lowBend - first * first);
      dzd += count * (end * lowBend - start * highBend - first * moment);
      ddd +=
          count
              * (start * start * highBend
                  - end * end * lowBend
                  - moment * moment
                  + 1 / (decay * decay));
    }

    private void addInstant(double count, double time) {
      double x = z - decay * time;
      double odds = Math.exp(x);
      double rest = 1 / (1 + odds);
      double bend = count * odds * rest * rest;
      value += count * (x + Math.log(rest));
      dz += count * rest;
      dd -= count * time * rest;
      dzz -= bend;
      dzd += time * bend;
      ddd -= time * time * bend;
    }
  }
}
