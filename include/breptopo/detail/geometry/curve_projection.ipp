#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/curve_projection.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/numeric/roots.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/evaluate.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::detail::geo {

BREPTOPO_INLINE Interval search_window(const Curve& curve, const Vec3& point, Interval interval) {
  if (std::isfinite(interval.length())) return interval;
  const double centre = clamp_to(interval, 0);
  const Vec3 anchor = point_at(curve, centre);
  const auto end = [&](double step) {
    // This reaches a parameter of 1e12, beyond any model.
    constexpr int max_doublings = 40;
    for (int doubling = 0; doubling < max_doublings; ++doubling, step *= 2) {
      if ((point_at(curve, centre + step) - anchor).norm() > 2 * (point - anchor).norm()) break;
    }
    return centre + step;
  };
  return {std::isfinite(interval.low) ? interval.low : end(-1),
          std::isfinite(interval.high) ? interval.high : end(1)};
}

BREPTOPO_INLINE double descend(const Curve& curve, const Vec3& point, Interval bracket, double t) {
  const double noise = noise_near(point);
  // A step that overshoots suggests a minimum near the far end, so the search goes on there.
  constexpr NewtonOptions options{.max_steps = 60, .fallback_share = 0.25};
  return newton_root(bracket, t, options, [&](double at) {
    const CurveJet jet = jet_at(curve, at);
    const Vec3 gap = jet.point - point;
    const double slope = gap.dot(jet.d1);
    return NewtonSample{slope, jet.d1.squaredNorm() + gap.dot(jet.d2),
                        std::abs(slope) <= noise * jet.d1.norm()};
  });
}

BREPTOPO_INLINE double nearest_on_circle(const Circle& circle, const Vec3& point, Interval within) {
  const Vec3 local = circle.frame.local(point);
  const double angle = std::atan2(local.y(), local.x());
  if (within.length() < full_turn) {
    return clamp_to(within, angle_range.nearest(angle, within.at(0.5)));
  }
  const double start =
      std::isfinite(within.low) ? within.low : std::min(0.0, within.high - full_turn);
  return Range{{start, start + full_turn}, true}.wrap(angle);
}

BREPTOPO_INLINE double nearest_by_search(const Curve& curve, const Vec3& point, Interval within) {
  struct Piece {
    double bound;
    Interval interval;
    double share;
  };
  const std::vector<double> samples = sample_parameters(curve, search_window(curve, point, within));
  double best = samples.front();
  Vec3 start = point_at(curve, best);
  double least = (start - point).norm();
  const double noise = noise_near(point);
  const auto consider = [&](double t, double distance) {
    if (distance >= least - noise) return;
    best = t;
    least = distance;
  };
  std::vector<Piece> pieces;
  for (std::size_t i = 1; i < samples.size(); ++i) {
    const Vec3 end = point_at(curve, samples[i]);
    const Vec3 chord = end - start;
    const Vec3 offset = point - start;
    const double length = chord.norm();
    const double share = length > 0 ? clamp_to({0, 1}, offset.dot(chord) / (length * length)) : 0;
    // A sampled piece turns so little that it stays within this share of its length from its chord.
    constexpr double max_sag = 0.15;
    const double bound = mix(1, offset, -share, chord).norm() - max_sag * length;
    consider(samples[i], (end - point).norm());
    if (bound < least) pieces.push_back({bound, {samples[i - 1], samples[i]}, share});
    start = end;
  }
  while (!pieces.empty()) {
    Piece& piece = *std::ranges::min_element(pieces, {}, &Piece::bound);
    if (!(piece.bound < least)) break;
    // The start keeps off the ends, where a corner would give the derivatives of the next piece.
    constexpr Interval start_shares{0.01, 0.99};
    const double t = descend(curve, point, piece.interval,
                             piece.interval.at(clamp_to(start_shares, piece.share)));
    const double distance = (point_at(curve, t) - point).norm();
    // At equal distance the root is more exact than a sample, unless both are on the point.
    if (least > noise && distance <= least + noise) {
      best = t;
      least = distance;
    }
    piece.bound = infinity;
  }
  return best;
}

}  // namespace breptopo::detail::geo
