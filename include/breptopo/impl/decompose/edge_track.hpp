#pragma once

#include <breptopo/detail/geometry/curve_fit.hpp>
#include <breptopo/detail/numeric/roots.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/model/body.hpp>

#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

struct EdgePoint {
  double t = 0;
  Vec3 point = Vec3::Zero();
  Vec3 tangent = Vec3::Zero();
};

/// An edge as points between which it bends only a little. A degenerate edge has none.
struct EdgeTrack {
  Curve curve;
  std::vector<EdgePoint> points = {};
  std::optional<Circle> circle = {};
  bool straight = false;

  [[nodiscard]] EdgePoint at(double t) const {
    return {t, point_at(curve, t), tangent_at(curve, t)};
  }

  /// Where `f` vanishes between two points at which its signs differ.
  template <class F>
  [[nodiscard]] EdgePoint root(const EdgePoint& a, const EdgePoint& b, F f) const {
    const double small = 1e-13 * std::abs(f(a) - f(b));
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
    if (!straight) split([&](const EdgePoint& p) { return p.tangent.dot(direction); }, 1e-7);
  }

  /// Adds the points at which the edge turns back round the z axis of a frame.
  void split_at_turns(const Frame& axis) {
    const auto rate = [&](const EdgePoint& p) {
      return p.tangent.dot(axis.z.cross(p.point - axis.origin).normalized());
    };
    if (!straight) split(rate, 1e-5);
  }
};

inline EdgeTrack track_of(const Body& body, EdgeId edge, const Tolerances& tolerances) {
  constexpr std::size_t fewest_steps = 6;
  EdgeTrack track{body.curve(edge)};
  if (!track.curve || body.is_degenerate(edge)) return track;
  if (const std::optional<Curve> form = analytic_form(track.curve, tolerances)) {
    track.straight = form->get_if<Line>() != nullptr;
    if (const auto* circle = form->get_if<Circle>()) track.circle = *circle;
  }
  const Interval interval = body.interval(edge);
  std::vector<double> steps{interval.low, interval.high};
  if (!track.straight) steps = sample_parameters(track.curve, interval);
  if (!track.straight && !track.circle && steps.size() <= fewest_steps)
    steps = geo::subdivided(steps, fewest_steps);
  for (const double t : steps) track.points.push_back(track.at(t));
  return track;
}

}  // namespace breptopo::detail::construction
