#pragma once

#include <breptopo/detail/geometry/curve_fit.hpp>
#include <breptopo/detail/numeric/roots.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/model/body.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// A point of an edge, with its parameter and tangent.
struct EdgePoint {
  double t = 0;
  Vec3 point = Vec3::Zero();
  Vec3 tangent = Vec3::Zero();
};

/// An edge as points between which it bends only a little. A degenerate edge has none.
struct SampledEdge {
  Curve curve;
  std::vector<EdgePoint> points = {};
  std::optional<Circle> circle = {};
  bool straight = false;

  [[nodiscard]] EdgePoint at(double t) const {
    return {t, point_at(curve, t), tangent_at(curve, t)};
  }

  /// Returns the point at which `f` vanishes, between two points at which its signs differ.
  template <class F>
  [[nodiscard]] EdgePoint root(const EdgePoint& a, const EdgePoint& b, F f) const {
    // A value of this share of the range of `f` is close to rounding.
    constexpr double converged = 1e-13;
    const double small = converged * std::abs(f(a) - f(b));
    return bracketed_root(
        a, b, [&](double t) { return at(t); }, f,
        [&](double, double newest) { return !(std::abs(newest) > small); });
  }

  /// Adds a point wherever `f` changes sign by more than `noise`.
  template <class F>
  void split(F f, double noise) {
    for (std::size_t i = points.size(); i-- > 1;) {
      const double before = f(points[i - 1]);
      const double after = f(points[i]);
      if (before * after < 0 && std::min(std::abs(before), std::abs(after)) > noise)
        points.insert(points.begin() + i, root(points[i - 1], points[i], f));
    }
  }

  /// Adds the points at which the edge turns back along a direction.
  void split_at_extremes(const Vec3& direction) {
    // A tangent with a smaller part along the direction is square to it.
    constexpr double noise = 1e-7;
    if (!straight) split([&](const EdgePoint& p) { return p.tangent.dot(direction); }, noise);
  }

  /// The part of a tangent, round an axis or away from it, below which it counts as zero. It is
  /// loose, because the edges of a model follow their axis only roughly.
  static constexpr double turn_noise = 1e-5;

  /// Adds the points at which the edge turns back round the z axis of a frame.
  void split_at_turns(const Frame& axis) {
    const auto rate = [&](const EdgePoint& p) {
      return p.tangent.dot(axis.z.cross(p.point - axis.origin).normalized());
    };
    if (!straight) split(rate, turn_noise);
  }
};

/// Returns the samples of an edge.
inline SampledEdge sampled_edge(const Body& body, EdgeId edge, const Tolerances& tolerances) {
  // A free-form curve with fewer samples could turn back unseen between two.
  constexpr std::size_t fewest_steps = 6;
  SampledEdge sampled{body.curve(edge)};
  if (!sampled.curve || body.is_degenerate(edge)) return sampled;
  if (const std::optional<Curve> form = analytic_form(sampled.curve, tolerances)) {
    sampled.straight = form->get_if<Line>() != nullptr;
    if (const auto* circle = form->get_if<Circle>()) sampled.circle = *circle;
  }
  const Interval interval = body.interval(edge);
  std::vector<double> steps{interval.low, interval.high};
  if (!sampled.straight) steps = sample_parameters(sampled.curve, interval);
  if (!sampled.straight && !sampled.circle && steps.size() <= fewest_steps)
    steps = geo::subdivided(steps, fewest_steps);
  for (const double t : steps) sampled.points.push_back(sampled.at(t));
  return sampled;
}

}  // namespace breptopo::detail::construction
