#pragma once

// Roots of functions of one variable. What is known about the function decides the method.

#include <breptopo/core/interval.hpp>

#include <array>
#include <limits>
#include <vector>

namespace breptopo::detail {

/// Returns the last parameter on the way from `from` to `to` at which `holds` is true, by
/// bisection. It must be true at `from` and false at `to`.
template <class Predicate>
double bisect(double from, double to, int halvings, Predicate holds) {
  for (int step = 0; step < halvings; ++step) {
    const double middle = (from + to) / 2;
    (holds(middle) ? from : to) = middle;
  }
  return from;
}

/// Returns the sample at which `f` vanishes, between two at which its signs differ, by the Illinois
/// rule. A sample has a parameter `t`, and `sample_at` makes one. The search stops when `is_done`
/// accepts the value at the far end of the bracket and the value at the newest sample.
template <class Sample, class SampleAt, class F, class IsDone>
Sample bracketed_root(Sample a, Sample b, SampleAt sample_at, F f, IsDone is_done) {
  constexpr int rounds = 40;  // far more than a smooth function needs
  double fa = f(a);
  double fb = f(b);
  for (int step = 0; step < rounds && !is_done(fa, fb); ++step) {
    const Sample c = sample_at(b.t - fb * (b.t - a.t) / (fb - fa));
    const double fc = f(c);
    if (fc * fb < 0) {
      a = b;
      fa = fb;
    } else {
      fa /= 2;
    }
    b = c;
    fb = fc;
  }
  return b;
}

/// The value and the derivative of a function at one parameter.
struct NewtonSample {
  double value = 0;
  double slope = 0;
  bool is_root = false;  ///< the caller accepts this parameter
};

/// The limits of `newton_root`.
struct NewtonOptions {
  int max_steps = 100;  ///< enough to reach full precision by bisection alone
  /// The share of the bracket, from its far end, at which the search goes on if a step would leave.
  double fallback_share = 0.5;
};

/// Returns the parameter at which a function rises through zero, by Newton's method from `t` inside
/// a shrinking bracket. `sample_at` maps a parameter to a NewtonSample.
template <class SampleAt>
double newton_root(Interval bracket, double t, NewtonOptions options, SampleAt sample_at) {
  for (int step = 0; step < options.max_steps; ++step) {
    const NewtonSample at = sample_at(t);
    if (at.is_root) break;
    const bool below = at.value < 0;
    (below ? bracket.low : bracket.high) = t;
    double next = at.slope > 0 ? t - at.value / at.slope : std::numeric_limits<double>::infinity();
    if (!bracket.contains(next))
      next = bracket.at(below ? 1 - options.fallback_share : options.fallback_share);
    if (next == t) break;
    t = next;
  }
  return t;
}

/// A polynomial of degree four at most. Element i is the coefficient of t to the power i.
using Quartic = std::array<double, 5>;

inline Quartic derivative_of(const Quartic& p) { return {p[1], 2 * p[2], 3 * p[3], 4 * p[4], 0}; }

/// Returns the parameters in [-reach, reach] at which a polynomial changes sign, in rising order.
std::vector<double> sign_changes(const Quartic& p, double reach);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/numeric/roots.ipp>
#endif
