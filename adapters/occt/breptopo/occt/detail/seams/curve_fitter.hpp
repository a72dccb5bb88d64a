#pragma once

#include <breptopo/detail/geometry/curve_sampling.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/evaluate.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::occt::detail::seams {

/// Returns the straight curve that is at `from` and `to` at the ends of `span`.
inline Curve straight_curve(const Vec3& from, const Vec3& to, Interval span) {
  // A Line has unit speed, so it serves only if the speed differs from 1 by rounding.
  constexpr double speed_rounding = 1e-11;
  const Vec3 velocity = (to - from) / span.length();
  if (std::abs(velocity.norm() - 1) > speed_rounding)
    return SplineCurve{{1, {span.low, span.low, span.high, span.high}}, {from, to}};
  return Line{from - span.low * velocity.normalized(), velocity.normalized()};
}

/// The polynomial through values at the Chebyshev points of [0, 1], in Newton's form.
class Interpolant {
 public:
  /// The degree trades the number of pieces against the cost of each.
  static constexpr int degree = 6;
  using Points = std::array<Vec3, degree + 1>;
  static constexpr std::array<double, degree + 1> nodes{0, 0.067, 0.25, 0.5, 0.75, 0.933, 1};

  explicit Interpolant(Points values) : terms_(std::move(values)) {
    for (int order = 1; order <= degree; ++order) {
      for (int i = degree; i >= order; --i)
        terms_[i] = (terms_[i] - terms_[i - 1]) / (nodes[i] - nodes[i - order]);
    }
  }

  [[nodiscard]] Vec3 at(double share) const {
    Vec3 value = terms_[degree];
    for (int i = degree - 1; i >= 0; --i) value = terms_[i] + (share - nodes[i]) * value;
    return value;
  }

  /// Returns the poles of the same polynomial as a Bézier curve.
  [[nodiscard]] Points bezier_poles() const {
    Points poles;
    poles.fill(terms_[degree]);
    for (int order = 1; order <= degree; ++order) {
      const double node = nodes[degree - order];
      for (int i = order; i >= 0; --i) {
        const double share = static_cast<double>(i) / order;
        poles[i] = terms_[degree - order] + share * (1 - node) * poles[std::max(i - 1, 0)] -
                   (1 - share) * node * poles[i];
      }
    }
    return poles;
  }

 private:
  Points terms_;
};

/// Approximates a function of an edge's parameter by a curve with that same parameter.
class CurveFitter {
 public:
  using Function = std::function<Vec3(double)>;
  using Lift = std::function<Vec3(const Vec3&)>;

  /// Prepares to fit `value` over `span`. `lift` takes values into space, where they should follow
  /// `curve` within `tolerance`.
  CurveFitter(Function value, Lift lift, const Curve& curve, Interval span, double tolerance)
      : value_(std::move(value)), lift_(std::move(lift)), curve_(curve), span_(span) {
    const Vec3 start = point_at(curve, span.low);
    // The size is measured to this share of the span, since the ends of a closed curve coincide.
    constexpr double size_probe = 0.45;
    const double size = (point_at(curve, span.at(size_probe)) - start).norm();
    // A loose tolerance is no reason to lose the area of a small face.
    constexpr double max_relative_error = 1e-6;
    // The rounding of coordinates allows no closer fit than this.
    constexpr double min_relative_error = 1e-13;
    target_error_ = std::max(std::min(tolerance, max_relative_error * size),
                             min_relative_error * (size + start.norm()));
    if (const auto* spline = curve.get_if<SplineCurve>())
      knots_ = breptopo::detail::geo::knot_steps(spline->basis, span, 1);
  }

  [[nodiscard]] Curve run() const {
    const Curve line = straight();
    return line ? line : spline();
  }

 private:
  /// Returns whether a fitted value is good enough at `t`. A curve that is off its surface cannot
  /// be followed more closely than that.
  [[nodiscard]] bool is_close(const Vec3& fitted, double t) const {
    const Vec3 wanted = point_at(curve_, t);
    const Vec3 reached = lift_(fitted);
    if ((reached - wanted).norm() <= target_error_ / 2) return true;
    const Vec3 best = lift_(value_(t));
    // The fit may add a twentieth to the gap that the curve has anyway.
    constexpr double gap_divisor = 20;
    return (reached - best).norm() <=
           std::max(target_error_ / 4, (best - wanted).norm() / gap_divisor);
  }

  /// Returns the knots of the curve that lie inside a piece.
  [[nodiscard]] std::span<const double> knots_in(Interval piece) const {
    // A knot within this share of an end is that end, and would split off a sliver.
    constexpr double end_margin = 1e-6;
    const auto first = std::ranges::upper_bound(knots_, piece.at(end_margin));
    return {first, std::lower_bound(first, knots_.end(), piece.at(1 - end_margin))};
  }

  /// Returns whether a candidate, given by the share of a piece, is close enough on that piece.
  [[nodiscard]] bool holds(const Function& at_share, Interval piece) const {
    // These shares lie between the nodes of the interpolant, where its error is largest.
    constexpr std::array<double, 6> probes{0.37, 0.63, 0.15, 0.85, 0.02, 0.98};
    for (const double share : probes) {
      if (!is_close(at_share(share), piece.at(share))) return false;
    }
    return std::ranges::all_of(knots_in(piece), [&](double t) {
      return is_close(at_share((t - piece.low) / piece.length()), t);
    });
  }

  /// Returns a straight fit, or null if none holds. It is taken from inner points, since the ends
  /// may be at poles.
  [[nodiscard]] Curve straight() const {
    const Vec3 first = value_(span_.at(0.25));
    const Vec3 second = value_(span_.at(0.75));
    const Vec3 middle = (first + second) / 2;
    const Vec3 step = 2 * (second - first);
    int axis = 0;
    const double reach = step.cwiseAbs().maxCoeff(&axis);
    const Vec3 way = std::copysign(1.0, step[axis]) * Vec3::Unit(axis);
    // A line along an axis is tried if it differs from the measured step by at most this share.
    constexpr double max_snap = 1e-3;
    for (const Vec3& whole : std::array<Vec3, 3>{span_.length() * way, reach * way, step}) {
      const auto line = [&](double share) -> Vec3 { return middle + (share - 0.5) * whole; };
      if ((whole - step).norm() <= max_snap * reach && holds(line, span_))
        return straight_curve(line(0), line(1), span_);
    }
    return {};
  }

  /// Returns the parameter at which to split a piece: its middle knot, if it has knots.
  [[nodiscard]] double middle_of(Interval piece) const {
    const std::span<const double> knots = knots_in(piece);
    return knots.empty() ? piece.at(0.5) : knots[knots.size() / 2];
  }

  /// Returns a spline fit, whose pieces are halved until each holds.
  [[nodiscard]] Curve spline() const {
    constexpr int degree = Interpolant::degree;
    SplineCurve fitted{{degree, std::vector<double>(degree + 1, span_.low)}, {value_(span_.low)}};
    // These bound the work on a curve that no fit can follow.
    constexpr std::size_t base_halvings = 1024;
    constexpr std::size_t halvings_per_knot = 8;
    // Shorter pieces are not halved, so that the knots stay distinct for Open CASCADE.
    constexpr double min_piece_share = 1e-5;
    constexpr double min_piece_length = 1e-8;
    std::size_t halvings_left = base_halvings + halvings_per_knot * knots_.size();
    for (std::vector<double> ends{span_.high}; !ends.empty();) {
      const Interval piece{fitted.basis.knots.back(), ends.back()};
      Interpolant::Points values;
      values[0] = fitted.poles.back();
      for (int i = 1; i <= degree; ++i) values[i] = value_(piece.at(Interpolant::nodes[i]));
      const Interpolant polynomial(values);
      if (halvings_left > 0 &&
          piece.length() > std::max(min_piece_share * span_.length(), min_piece_length) &&
          !holds([&](double share) { return polynomial.at(share); }, piece)) {
        --halvings_left;
        ends.push_back(middle_of(piece));
        continue;
      }
      const Interpolant::Points poles = polynomial.bezier_poles();
      fitted.poles.insert(fitted.poles.end(), poles.begin() + 1, poles.end());
      fitted.basis.knots.insert(fitted.basis.knots.end(), degree, piece.high);
      ends.pop_back();
    }
    fitted.basis.knots.push_back(span_.high);
    return fitted;
  }

  Function value_;
  Lift lift_;
  const Curve& curve_;
  Interval span_;
  double target_error_ = 0;  ///< the distance in space that the fit should stay within
  std::vector<double> knots_;
};

/// Returns whether Open CASCADE has a type for a curve.
inline bool is_exportable(const Curve& curve) {
  const Curve* basis = &curve;
  while (const auto* offset = basis->get_if<OffsetCurve>()) basis = &offset->basis;
  return basis->get_if<CurveOnSurface>() == nullptr;
}

/// Returns a curve that Open CASCADE can hold, within `tolerance` of `curve`.
inline Curve exportable_form(const Curve& curve, Interval span, double tolerance) {
  return CurveFitter([&](double t) { return point_at(curve, t); }, [](const Vec3& p) { return p; },
                     curve, span, tolerance / 4)
      .run();
}

}  // namespace breptopo::occt::detail::seams
