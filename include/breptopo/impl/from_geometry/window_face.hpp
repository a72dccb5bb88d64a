#pragma once

#include <breptopo/detail/geometry/derived_forms.hpp>
#include <breptopo/detail/geometry/iso_curves.hpp>
#include <breptopo/detail/query/curve_search.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/model/builder.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

namespace breptopo::detail::creating {

/// The share of its length by which rounding may make an interval miss the end of its domain.
inline constexpr double interval_rounding = 1e-9;

/// Refuses an interval that is empty, or that a domain does not hold.
inline Result<void> check_interval(Interval interval, const Domain& domain) {
  if (!std::isfinite(interval.length()) || interval.length() <= 0)
    return Error{ErrorCode::invalid_argument, "an interval is empty or not finite"};
  const double slack = interval_rounding * interval.length();
  if (domain.periodic ? interval.length() > domain.interval.length() + slack
                      : interval.low < domain.interval.low - slack ||
                            interval.high > domain.interval.high + slack) {
    return Error{ErrorCode::invalid_argument, "an interval reaches beyond its curve or surface"};
  }
  return {};
}

/// Returns whether an interval covers the whole of a closed domain.
inline bool goes_round(Interval interval, const Domain& domain) {
  return domain.closed && interval.length() >= (1 - interval_rounding) * domain.interval.length();
}

/// Adds the face that a window of parameters cuts from a surface. Its sides are numbered
/// anticlockwise from the one at the lowest v, and side n starts at corner n.
class WindowFace {
 public:
  WindowFace(Builder& builder, const Surface& surface, Interval u, Interval v,
             const Tolerances& tolerances)
      : builder_(builder), surface_(surface), window_{u, v}, tolerances_(tolerances) {}

  /// Adds the face, reversed if `turned`, with its loops.
  Result<FaceId> add(bool turned) {
    const SurfaceDomain domain = domain_of(surface_);
    if (Result<void> sound = check_interval(window_[0], domain.u); !sound) return sound.error();
    if (Result<void> sound = check_interval(window_[1], domain.v); !sound) return sound.error();
    const std::array closed{goes_round(window_[0], domain.u), goes_round(window_[1], domain.v)};
    if (is_pinched(closed[1]))
      return Error{ErrorCode::self_intersection, "the surface meets its axis within the window"};

    const FaceId face = builder_.add_face(surface_, turned);
    if (!closed[0] && !closed[1]) add_patch_loop();
    for (int side = 0; side < 4; ++side) {
      if (!closed[side % 2] || closed[1 - side % 2]) continue;
      if (!is_pole(side)) {
        add_loop({side}, {add_side(side, {}, {})});
      } else if (is_tip(side)) {
        builder_.add_vertex_loop(builder_.add_vertex(point(side, 0)));
      }
    }
    return face;
  }

 private:
  /// Returns the value of the parameter that is constant along a side.
  [[nodiscard]] double level(int side) const {
    return window_[1 - side % 2].at(side == 1 || side == 2 ? 1 : 0);
  }
  /// Returns the parameters at a share of the way along a side, going anticlockwise.
  [[nodiscard]] Vec2 parameters(int side, double share) const {
    const double t = window_[side % 2].at(side < 2 ? share : 1 - share);
    return side % 2 == 0 ? Vec2(t, level(side)) : Vec2(level(side), t);
  }
  [[nodiscard]] Vec3 point(int side, double share) const {
    return point_at(surface_, parameters(side, share));
  }

  /// Returns whether a whole side is one point.
  [[nodiscard]] bool is_pole(int side) const {
    // These shares are uneven, so that a closed side is not at its start at all of them.
    constexpr std::array sample_shares{0.29, 0.53, 1.0};
    return std::ranges::all_of(sample_shares, [&](double share) {
      return (point(side, share) - point(side, 0)).norm() <= tolerances_.linear;
    });
  }
  /// Returns whether the surface has a sharp point at a side that is a pole.
  [[nodiscard]] bool is_tip(int side) const {
    // These shares are half a turn apart, where the normals at a tip differ most.
    constexpr Interval opposite_shares{0.1, 0.6};
    const Vec3 turn = normal_at(surface_, parameters(side, opposite_shares.low)) -
                      normal_at(surface_, parameters(side, opposite_shares.high));
    return turn.norm() > tolerances_.smooth_angle;
  }
  /// Returns whether the surface meets its axis inside the window.
  [[nodiscard]] bool is_pinched(bool closed_along_v) const {
    const std::optional<Line> axis = geo::axis_of(surface_);
    if (!axis) return false;
    const BoundedCurve meridian{geo::iso_curve(surface_, 1, 0), window_[1]};
    return query::meets_axis_between_ends(*axis, meridian, tolerances_.linear) ||
           (closed_along_v && is_pole(0));
  }

  EdgeUse add_side(int side, VertexId from, VertexId to) {
    const Curve curve = geo::iso_curve(surface_, side % 2, level(side));
    if (side < 2) return {builder_.add_edge(from, to, curve, window_[side % 2])};
    return {builder_.add_edge(to, from, curve, window_[side % 2]), Orientation::reversed};
  }

  /// Adds the one loop of a window that is open in both directions.
  void add_patch_loop() {
    std::vector<int> sides;
    std::vector<VertexId> corners;
    for (int side = 0; side < 4; ++side) {
      if (is_pole(side)) continue;
      sides.push_back(side);
      corners.push_back(builder_.add_vertex(point(side, 0)));
    }
    std::vector<EdgeUse> uses;
    uses.reserve(sides.size());
    for (std::size_t i = 0; i < sides.size(); ++i)
      uses.push_back(add_side(sides[i], corners[i], corners[(i + 1) % sides.size()]));
    add_loop(sides, uses);
  }

  void add_loop(const std::vector<int>& sides, const std::vector<EdgeUse>& uses) {
    const IdRange<FinId> fins = builder_.draft().fins(builder_.add_loop(uses));
    for (std::size_t i = 0; i < sides.size() && !geo::is_analytic(surface_); ++i) {
      const int along = sides[i] % 2;
      builder_.set_trace(fins[i], {geo::iso_path(along, level(sides[i])), window_[along]});
    }
  }

  Builder& builder_;
  const Surface& surface_;
  std::array<Interval, 2> window_;
  Tolerances tolerances_;
};

}  // namespace breptopo::detail::creating
