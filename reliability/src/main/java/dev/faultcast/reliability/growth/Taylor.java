package dev.faultcast.reliability.growth;

/** A function of one variable at a point, with its first two derivatives. */
record Taylor(double value, double first, double second) {
  static final Taylor ZERO = new Taylor(0, 0, 0);

  Taylor plus(Taylor other) {
    return new Taylor(value + other.value, first + other.first, second + other.second);
  }

  /** The same for f(−y), given f at −y. */
  Taylor mirrored() {
    return new Taylor(value, -first, second);
  }

  /** ln((1 − e^(−y)) / y), the log of the mean of e^(−yv) over (0, 1), free of cancellation. */
  static Taylor logMeanDecay(double y) {
    double size = Math.abs(y);
    if (size < 0.25) {
      double q = y * y;
      return new Taylor(
          -y / 2 + q * (1. / 24 - q * (1. / 2880 - q * (1. / 181440 - q * (1. / 9676800)))),
          -0.5 + y * (1. / 12 - q * (1. / 720 - q * (1. / 30240 - q * (1. / 1209600)))),
          1. / 12 - q * (1. / 240 - q * (1. / 6048 - q * (1. / 172800))));
    }
    double decay = Math.exp(-size);
    double odds = decay / (1 - decay);
    double value = Math.log((1 - decay) / size);
    double first = odds - 1 / size;
    double second = 1 / (size * size) - odds * (1 + odds);
    return y > 0 ? new Taylor(value, first, second) : new Taylor(value + size, -1 - first, second);
  }
}
