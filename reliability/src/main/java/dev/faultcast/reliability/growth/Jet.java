package dev.faultcast.reliability.growth;

/** A function of (x, y) at a point, with its gradient and Hessian. */
record Jet(double value, double dx, double dy, double dxx, double dxy, double dyy) {
  static Jet x(double value) {
    return new Jet(value, 1, 0, 0, 0, 0);
  }

  static Jet y(double value) {
    return new Jet(value, 0, 1, 0, 0, 0);
  }

  Jet plus(double constant) {
    return new Jet(value + constant, dx, dy, dxx, dxy, dyy);
  }

  /** This plus a multiple of another. */
  Jet plus(double weight, Jet o) {
    return new Jet(
        value + weight * o.value,
        dx + weight * o.dx,
        dy + weight * o.dy,
        dxx + weight * o.dxx,
        dxy + weight * o.dxy,
        dyy + weight * o.dyy);
  }

  Jet times(double k) {
    return new Jet(k * value, k * dx, k * dy, k * dxx, k * dxy, k * dyy);
  }

  Jet times(Jet o) {
    return new Jet(value * o.value, o.value, value, 0, 1, 0).at(this, o);
  }

  Jet over(Jet o) {
    double inverse = 1 / o.value;
    return times(o.into(inverse, -inverse * inverse, 2 * inverse * inverse * inverse));
  }

  Jet log() {
    return into(Math.log(value), 1 / value, -1 / (value * value));
  }

  Jet sqrt() {
    double root = Math.sqrt(value);
    return into(root, 0.5 / root, -0.25 / (root * value));
  }

  /** f(this), given f and its derivatives at this value. */
  Jet into(double f, double first, double second) {
    return new Jet(
        f,
        first * dx,
        first * dy,
        first * dxx + second * dx * dx,
        first * dxy + second * dx * dy,
        first * dyy + second * dy * dy);
  }

  /** The chain rule: this function when its x and y are functions of two other variables. */
  Jet at(Jet x, Jet y) {
    double xx = dxx * x.dx + dxy * y.dx;
    double yx = dxy * x.dx + dyy * y.dx;
    double xy = dxx * x.dy + dxy * y.dy;
    double yy = dxy * x.dy + dyy * y.dy;
    return new Jet(
        value,
        dx * x.dx + dy * y.dx,
        dx * x.dy + dy * y.dy,
        dx * x.dxx + dy * y.dxx + xx * x.dx + yx * y.dx,
        dx * x.dxy + dy * y.dxy + xx * x.dy + yx * y.dy,
        dx * x.dyy + dy * y.dyy + xy * x.dy + yy * y.dy);
  }

  boolean isFinite() {
    return Double.isFinite(value + dx + dy + dxx + dxy + dyy);
  }

  /** A running weighted sum, so that a loop over the bins allocates nothing. */
  static final class Sum {
    private double value;
    private double dx;
    private double dy;
    private double dxx;
    private double dxy;
    private double dyy;

    void add(double weight, double v, double x, double y, double xx, double xy, double yy) {
      value += weight * v;
      dx += weight * x;
      dy += weight * y;
      dxx += weight * xx;
      dxy += weight * xy;
      dyy += weight * yy;
    }

    void add(double weight, Jet term) {
      add(weight, term.value, term.dx, term.dy, term.dxx, term.dxy, term.dyy);
    }

    Jet total() {
      return new Jet(value, dx, dy, dxx, dxy, dyy);
    }
  }
}
