package dev.faultcast.reliability.growth;

import org.apache.commons.numbers.gamma.Erfcx;

/** The standard distributions behind the location-scale models, in log space. */
enum Standard {
  NORMAL {
    @Override
    Taylor logDensity(double z) {
      return new Taylor(-z * z / 2 - LOG_ROOT_TWO_PI, -z, -1);
    }

    @Override
    Taylor upper(double z) {
      if (z < -8.5) {
        return Taylor.ZERO;
      }
      double scaled = Erfcx.value(z * Math.sqrt(0.5));
      double hazard = Math.sqrt(2 / Math.PI) / scaled;
      double bend = hazard * (hazard - z);
      if (z > 30) {
        // hazard − z cancels here, and the asymptotic series is exact.
        double q = 1 / (z * z);
        bend = 1 - q * (1 - q * (6 - q * (50 - q * (518 - q * 6354))));
      }
      return new Taylor(z * z / 2 - Math.log(scaled / 2), hazard, bend);
    }
  },

  LOGISTIC {
    @Override
    Taylor logDensity(double z) {
      Taylor tail = upper(z);
      return new Taylor(z - 2 * tail.value(), 1 - 2 * tail.first(), -2 * tail.second());
    }

    @Override
    Taylor upper(double z) {
      double small = Math.exp(-Math.abs(z));
      double share = 1 / (1 + small);
      return new Taylor(
          Math.max(z, 0) + Math.log(1 + small),
          z > 0 ? share : small * share,
          small * share * share);
    }
  },

  /** Gumbel's distribution of minima, 1 − exp(−e^z). */
  MINIMUM {
    @Override
    Taylor logDensity(double z) {
      double y = Math.exp(z);
      return new Taylor(z - y, 1 - y, -y);
    }

    @Override
    Taylor upper(double z) {
      double y = Math.exp(z);
      return new Taylor(y, y, y);
    }

    @Override
    Taylor lower(double z) {
      double y = Math.exp(z);
      if (y > 40) {
        return Taylor.ZERO;
      }
      Taylor mean = Taylor.logMeanDecay(y);
      double slope = y * mean.first();
      return new Taylor(-z - mean.value(), -1 - slope, -slope - y * y * mean.second());
    }
  },

  /** Gumbel's distribution of maxima, exp(−e^(−z)). */
  MAXIMUM {
    @Override
    Taylor logDensity(double z) {
      return MINIMUM.logDensity(-z).mirrored();
    }

    @Override
    Taylor upper(double z) {
      return MINIMUM.lower(-z).mirrored();
    }

    @Override
    Taylor lower(double z) {
      return MINIMUM.upper(-z).mirrored();
    }
  };

  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  abstract Taylor logDensity(double z);

  /** −ln(1 − F(z)). */
  abstract Taylor upper(double z);

  /** −ln F(z). */
  Taylor lower(double z) {
    return upper(-z).mirrored();
  }

  /** The line z = intercept + slope · x. */
  record Line(Jet intercept, Jet slope) {}

  /** The line along which the log-density has gradient c and curvature −κ at x = 0. */
  Line line(double gradient, double curvature) {
    Jet c = Jet.x(gradient);
    Jet kappa = Jet.y(curvature);
    if (this == NORMAL) {
      Jet slope = kappa.sqrt();
      return new Line(c.over(slope).times(-1), slope);
    }
    // The other three have c = p − q and κ = pq (the logistic 2pq), with q / p = e^intercept.
    Jet product = this == LOGISTIC ? kappa.times(0.5) : kappa;
    Jet sum = c.times(c).plus(4, product).sqrt();
    Jet larger = sum.plus(gradient < 0 ? -1 : 1, c).times(0.5);
    Jet p = gradient < 0 ? product.over(larger) : larger;
    Jet q = gradient < 0 ? larger : product.over(larger);
    return new Line(q.over(p).log(), this == LOGISTIC ? sum : this == MINIMUM ? p : q);
  }
}
