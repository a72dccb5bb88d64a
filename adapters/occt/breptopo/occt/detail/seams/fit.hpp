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

/// The straight curve that is at `from` and `to` at the ends of `span`.
inline Curve straight_curve(const Vec3& from, const Vec3& to, Interval span) {
  const Vec3 velocity = (to - from) / span.length();
  if (std::abs(velocity.norm() - 1) > 1e-11)
    return SplineCurve{{1, {span.low, span.low, span.high, span.high}}, {from, to}};
  return Line{from - span.low * velocity.normalized(), velocity.normalized()};
}

/// The polynomial through values at the Chebyshev points of [0, 1], in Newton's form.
class Interpolant {
 public:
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
class Fitter {
 public:
  using Function = std::function<Vec3(double)>;
  using Lift = std::function<Vec3(const Vec3&)>;

  /// `lift` takes values into space, where they should follow `curve` within `tolerance`.
  Fitter(Function value, Lift lift, const Curve& curve, Interval span, double tolerance)
      : value_(std::move(value)), lift_(std::move(lift)), curve_(curve), span_(span) {
    const Vec3 start = point_at(curve, span.low);
    const double size = (point_at(curve, span.at(0.45)) - start).norm();
    // A loose tolerance is no reason to lose the area of a small face.
    aim_ = std::max(std::min(tolerance, 1e-6 * size), 1e-13 * (size + start.norm()));
    if (const auto* spline = curve.get_if<SplineCurve>())
      knots_ = breptopo::detail::geo::knot_steps(spline->basis, span, 1);
  }

  [[nodiscard]] Curve run() const {
    const Curve line = straight();
    return line ? line : spline();
  }

 private:
  /// A curve that is off its surface cannot be followed more closely than that.
  [[nodiscard]] bool is_close(const Vec3& fitted, double t) const {
    const Vec3 wanted = point_at(curve_, t);
    const Vec3 reached = lift_(fitted);
    if ((reached - wanted).norm() <= aim_ / 2) return true;
    const Vec3 best = lift_(value_(t));
    return (reached - best).norm() <= std::max(aim_ / 4, (best - wanted).norm() / 20);
  }

  [[nodiscard]] std::span<const double> knots_in(Interval piece) const {
    const auto first = std::ranges::upper_bound(knots_, piece.at(1e-6));
    return {first, std::lower_bound(first, knots_.end(), piece.at(1 - 1e-6))};
  }

  [[nodiscard]] bool holds(const Function& at_share, Interval piece) const {
    for (const double share : {0.37, 0.63, 0.15, 0.85, 0.02, 0.98}) {
      if (!is_close(at_share(share), piece.at(share))) return false;
    }
    return std::ranges::all_of(knots_in(piece), [&](double t) {
      return is_close(at_share((t - piece.low) / piece.length()), t);
    });
  }

  /// Taken from inner points, since the ends may be at poles.
  [[nodiscard]] Curve straight() const {
    const Vec3 first = value_(span_.at(0.25));
    const Vec3 second = value_(span_.at(0.75));
    const Vec3 middle = (first + second) / 2;
    const Vec3 step = 2 * (second - first);
    int axis = 0;
    const double reach = step.cwiseAbs().maxCoeff(&axis);
    const Vec3 way = std::copysign(1.0, step[axis]) * Vec3::Unit(axis);
    for (const Vec3& whole : std::array<Vec3, 3>{span_.length() * way, reach * way, step}) {
      const auto line = [&](double share) -> Vec3 { return middle + (share - 0.5) * whole; };
      if ((whole - step).norm() <= 1e-3 * reach && holds(line, span_))
        return straight_curve(line(0), line(1), span_);
    }
    return {};
  }

  [[nodiscard]] double middle_of(Interval piece) const {
    const std::span<const double> knots = knots_in(piece);
    return knots.empty() ? piece.at(0.5) : knots[knots.size() / 2];
  }

  [[nodiscard]] Curve spline() const {
    constexpr int degree = Interpolant::degree;
    SplineCurve fitted{{degree, std::vector<double>(degree + 1, span_.low)}, {value_(span_.low)}};
    std::size_t halvings_left = 1024 + 8 * knots_.size();
    for (std::vector<double> ends{span_.high}; !ends.empty();) {
      const Interval piece{fitted.basis.knots.back(), ends.back()};
      Interpolant::Points values;
      values[0] = fitted.poles.back();
      for (int i = 1; i <= degree; ++i) values[i] = value_(piece.at(Interpolant::nodes[i]));
      const Interpolant polynomial(values);
      if (halvings_left > 0 && piece.length() > std::max(1e-5 * span_.length(), 1e-8) &&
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
  double aim_ = 0;
  std::vector<double> knots_;
};

/// Whether Open CASCADE has a type for a curve.
inline bool is_exportable(const Curve& curve) {
  const Curve* basis = &curve;
  while (const auto* offset = basis->get_if<OffsetCurve>()) basis = &offset->basis;
  return basis->get_if<CurveOnSurface>() == nullptr;
}

/// A curve that Open CASCADE can hold, within `tolerance` of `curve`.
inline Curve exportable_form(const Curve& curve, Interval span, double tolerance) {
  return Fitter([&](double t) { return point_at(curve, t); }, [](const Vec3& p) { return p; },
                curve, span, tolerance / 4)
      .run();
}

}  // namespace breptopo::occt::detail::seams
