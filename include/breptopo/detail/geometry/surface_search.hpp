#pragma once

// Global projection onto the surfaces that have no closed form, by branch and bound.

#include <breptopo/detail/geometry/curve_projection.hpp>
#include <breptopo/detail/geometry/curve_sampling.hpp>
#include <breptopo/detail/geometry/surface_descent.hpp>
#include <breptopo/geometry/domain.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

namespace breptopo::detail::geo {

/// Knot spans of a spline surface, first to last inclusive, in u (0) and v (1).
struct SpanBlock {
  std::array<int, 2> first;
  std::array<int, 2> last;

  static SpanBlock all_of(const SplineSurface& spline) {
    return {{spline.u.degree, spline.v.degree},
            {spline.u.pole_count() - 1, spline.v.pole_count() - 1}};
  }
  [[nodiscard]] bool is_single() const { return first == last; }
  [[nodiscard]] std::array<SpanBlock, 2> halves() const;
  [[nodiscard]] Window window(const SplineSurface& spline) const {
    return {{spline.u.knots[first[0]], spline.u.knots[last[0] + 1]},
            {spline.v.knots[first[1]], spline.v.knots[last[1] + 1]}};
  }
  [[nodiscard]] bool is_empty(const SplineSurface& spline) const;
  /// Returns the box of the poles, which holds this part of the surface.
  [[nodiscard]] Box box(const SplineSurface& spline) const;
};

/// Returns an interval without its high end, so that evaluation stays on this side of a crease
/// there.
inline Interval short_of_end(Interval interval) {
  return {interval.low, std::nextafter(interval.high, interval.low)};
}

/// Returns the angle about an axis that turns one point towards another.
double turn_about(const Line& axis, const Vec3& from, const Vec3& to);

/// Finds the nearest point of a whole spline, swept, spun or offset surface.
class NearestSearch {
 public:
  NearestSearch(const Surface& surface, const Vec3& point)
      : surface_(surface),
        point_(point),
        inner_(unwrap_offsets(surface)),
        enough_(min_gain_factor * noise_near(point)) {}

  Foot run();

 private:
  /// The least gain that is worth more searching, as a multiple of the rounding noise.
  static constexpr double min_gain_factor = 1e3;

  void descend_from(const Vec2& start, const Window& window);
  /// Returns whether a part of the basis at this distance could still improve on the best.
  [[nodiscard]] bool is_promising(double bound) const {
    return std::max(0.0, bound - std::abs(inner_.distance)) < best_.distance - enough_;
  }

  /// Searches an offset of an analytic surface, from both sides of the axis.
  void search_analytic_offset();

  /// Searches a block of knot spans. Each call halves the block, so the depth is below 64.
  void search(const SplineSurface& spline, const SpanBlock& block);

  /// Descends from each point of a grid that is no farther than its four neighbours.
  void search_span(const SplineSurface& spline, const Window& span);

  /// Returns the direction across a narrow span, u (0) or v (1), if the point sought is near enough
  /// for it to matter. On a strip, the grid's distances are mostly along it, and hide the valleys
  /// across it.
  [[nodiscard]] std::optional<int> narrow_direction(const Window& span, const Vec2& uv) const;

  /// Searches a swept or spun surface along its profile.
  /// `nearest_along(t, point)` gives the parameters of the nearest point on the line or circle that
  /// the profile's point at `t` traces. `direction` says whether t is u (0) or v (1).
  template <class NearestAlong>
  void search(const Curve& profile, int direction, NearestAlong nearest_along) {
    const Interval domain = range_of(profile).interval;
    const Interval window = search_window(profile, point_, domain);
    std::vector<double> samples = sample_parameters(profile, window);
    if (samples.size() == 2) {
      samples.pop_back();
      // A straight profile has one piece, which is too coarse to give good starts.
      constexpr int straight_steps = 8;
      append_steps(samples, window.high, straight_steps);
    }
    std::vector<Vec2> starts;
    std::vector<double> bounds;
    for (std::size_t i = 1; i < samples.size(); ++i) {
      const double t = (samples[i - 1] + samples[i]) / 2;
      const Vec3 middle = point_at(profile, t);
      const double reach = std::max((point_at(profile, samples[i - 1]) - middle).norm(),
                                    (point_at(profile, samples[i]) - middle).norm());
      starts.push_back(nearest_along(t, middle));
      // A curved piece may reach a little further from its middle than its ends do.
      constexpr double reach_margin = 1.05;
      bounds.push_back(foot_at(*inner_.basis, point_, starts.back()).distance -
                       reach_margin * reach);
    }
    // The end pieces of an endless profile reach on for ever.
    samples.front() = domain.low;
    samples.back() = domain.high;
    if (!std::isfinite(domain.length())) bounds.front() = bounds.back() = 0;
    for (;;) {
      const std::size_t i = std::ranges::min_element(bounds) - bounds.begin();
      if (!is_promising(bounds[i])) break;
      bounds[i] = infinity;
      const Interval piece = short_of_end({samples[i], samples[i + 1]});
      const Interval free = Range().interval;
      descend_from(starts[i], direction == 0 ? Window{piece, free} : Window{free, piece});
      if (direction == 0) continue;
      // Where the profile crosses the axis, the other side is nearest half a turn away.
      for (const double end : {piece.low, piece.high}) {
        const double t = clamp_to(window, end);
        const Vec2 start = nearest_along(t, point_at(profile, t));
        if (std::cos(start.x() - starts[i].x()) < 0) descend_from(start, {free, piece});
      }
    }
  }

  const Surface& surface_;
  const Vec3& point_;
  OffsetBasis inner_;
  double enough_;
  Foot best_;
};

/// Returns the foot after continuing a local search that a seam or a pole has stopped.
Foot cross_seams_and_poles(const Surface& surface, const Vec3& point, const Window& window,
                           Foot foot);

/// Returns `uv`, with the hint's value for a parameter that has no effect there.
Vec2 settle_at_pole(const Surface& surface, const Window& window, const Vec2& uv, const Vec2& hint);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/surface_search.ipp>
#endif
