#pragma once

#include <breptopo/detail/intersection/branches.hpp>
#include <breptopo/detail/intersection/cells.hpp>
#include <breptopo/detail/intersection/closed_forms.hpp>
#include <breptopo/detail/intersection/one_branch.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/intersect_surfaces.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace breptopo {
namespace detail::intersection {

inline Result<void> check_request(const Surface& first, const Surface& second, bool is_finite,
                                  const Tolerances& tolerances) {
  for (const Surface* surface : {&first, &second}) {
    if (Result<void> sound = check_operand(*surface, tolerances.linear); !sound) return sound;
  }
  if (is_finite) return {};
  return Error{ErrorCode::invalid_argument,
               "points must be finite, and a box finite and not empty"};
}

inline bool is_usable(const Box& box) {
  return !box.isEmpty() && std::isfinite(box.diagonal().norm());
}

/// Returns whether a piece of a closed form is as close to the surfaces as the tolerances ask.
inline bool is_close(const IntersectionCurve& piece, const SurfacePair& pair, const Scope& scope) {
  return piece.deviation <= pair.tolerance() + pair.tolerances().angular * scope.reach;
}

/// Returns the pieces of the closed form in a box, or nothing if there is none that holds there.
inline std::optional<SurfaceIntersection> closed_form_in(const SurfacePair& pair, const Box& box) {
  const Scope scope = scope_of(box, pair.tolerances());
  const std::optional<SurfaceIntersection> whole = closed_form(pair, scope);
  if (!whole) return std::nullopt;
  SurfaceIntersection found{.coincident = whole->coincident};
  for (const Vec3& point : whole->points) {
    if (box.contains(point)) found.points.push_back(point);
  }
  for (IntersectionCurve piece : whole->curves) {
    for (const Interval interval : pieces_in(piece.curve, box)) {
      piece.interval = interval;
      piece.closed =
          geo::range_of(piece.curve).periodic && interval.high >= interval.low + full_turn;
      piece.deviation = pair.deviation(piece.curve, interval);
      if (!is_close(piece, pair, scope)) return std::nullopt;
      found.curves.push_back(piece);
    }
  }
  return found;
}

inline double distance_from(const Curve& curve, Interval interval, const Vec3& point) {
  return (point_at(curve, parameter_of(curve, point, interval)) - point).norm();
}

inline Result<IntersectionCurve> nearest_of(const SurfaceIntersection& all, const Vec3& point) {
  if (all.coincident) return coincident_error();
  if (all.curves.empty())
    return Error{ErrorCode::unsupported, "the surfaces share no curve within the box"};
  return *std::ranges::min_element(all.curves, {}, [&](const IntersectionCurve& piece) {
    return distance_from(piece.curve, piece.interval, point);
  });
}

/// Returns the piece between two ends of the whole conic that is nearest to `via`.
inline Result<IntersectionCurve> conic_between(const SurfaceIntersection& whole, const Vec3& start,
                                               const Vec3& via, const Vec3& end, double tolerance) {
  if (whole.coincident) return coincident_error();
  if (whole.curves.empty()) return Error{ErrorCode::unsupported, "the surfaces share no curve"};
  const auto distance = [](const IntersectionCurve& branch, const Vec3& point) {
    return distance_from(branch.curve, geo::range_of(branch.curve).interval, point);
  };
  // Branches cross, so each point may be about as near to several. This factor says how near.
  constexpr double max_ratio = 2;
  const auto is_nearest = [&](const IntersectionCurve& branch, const Vec3& point) {
    return std::ranges::all_of(whole.curves, [&](const IntersectionCurve& other) {
      return &other == &branch ||
             distance(branch, point) <= max_ratio * (distance(other, point) + tolerance);
    });
  };
  std::optional<IntersectionCurve> best;
  for (const IntersectionCurve& branch : whole.curves) {
    if (!is_nearest(branch, via) || !is_nearest(branch, start) || !is_nearest(branch, end) ||
        (best && distance(*best, via) <= distance(branch, via))) {
      continue;
    }
    if (const auto piece = piece_between(branch.curve, start, via, end, tolerance)) {
      best = piece;
      best->tangential = branch.tangential;
    }
  }
  if (best) return *best;
  return Error{ErrorCode::unsupported, "no branch of the intersection passes the points in order"};
}

}  // namespace detail::intersection

BREPTOPO_INLINE Result<SurfaceIntersection> intersect(const Surface& first, const Surface& second,
                                                      const Box& box,
                                                      const Tolerances& tolerances) {
  namespace in = detail::intersection;
  if (Result<void> sound = in::check_request(first, second, in::is_usable(box), tolerances); !sound)
    return sound.error();
  const in::SurfacePair pair(first, second, tolerances);
  // A curve in a side of the box must not be lost to rounding.
  const Box region = in::widened(box, tolerances.linear);
  if (const auto found = in::closed_form_in(pair, region)) return *found;
  return in::march_all(pair, region);
}

BREPTOPO_INLINE Result<IntersectionCurve> intersect_near(const Surface& first,
                                                         const Surface& second, const Vec3& point,
                                                         const Box& box,
                                                         const Tolerances& tolerances) {
  namespace in = detail::intersection;
  const bool is_finite = in::is_usable(box) && std::isfinite(point.norm());
  if (Result<void> sound = in::check_request(first, second, is_finite, tolerances); !sound)
    return sound.error();
  const in::SurfacePair pair(first, second, tolerances);
  const Box region = in::widened(box, tolerances.linear);
  if (const auto found = in::closed_form_in(pair, region)) return in::nearest_of(*found, point);
  Result<IntersectionCurve> local = in::march_near(pair, point, region);
  if (!local || local->curve) return local;
  const Result<SurfaceIntersection> all = in::march_all(pair, region);
  if (!all) return all.error();
  return in::nearest_of(*all, point);
}

BREPTOPO_INLINE Result<IntersectionCurve> intersect_between(const Surface& first,
                                                            const Surface& second,
                                                            const Vec3& start, const Vec3& via,
                                                            const Vec3& end,
                                                            const Tolerances& tolerances) {
  namespace in = detail::intersection;
  const bool is_finite = std::isfinite(start.norm() + via.norm() + end.norm());
  if (Result<void> sound = in::check_request(first, second, is_finite, tolerances); !sound)
    return sound.error();
  if (via == start || via == end)
    return Error{ErrorCode::invalid_argument, "the middle point must differ from the ends"};
  const in::SurfacePair pair(first, second, tolerances);
  const in::Scope scope = in::scope_of(Box(start).extend(via).extend(end), tolerances);
  if (const auto whole = in::closed_form(pair, scope)) {
    Result<IntersectionCurve> piece = in::conic_between(*whole, start, via, end, tolerances.linear);
    if (!piece) return piece;
    piece->deviation = pair.deviation(piece->curve, piece->interval);
    if (in::is_close(*piece, pair, scope)) return piece;
  }
  return in::march_between(pair, start, via, end);
}

}  // namespace breptopo
