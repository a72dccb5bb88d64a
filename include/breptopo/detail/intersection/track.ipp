#pragma once

#include <breptopo/detail/geometry/curve_fit.hpp>
#include <breptopo/detail/intersection/closed_forms.hpp>
#include <breptopo/detail/intersection/track.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <vector>

namespace breptopo::detail::intersection {

BREPTOPO_INLINE double Track::length() const {
  double sum = 0;
  for (const geo::CubicSpan& span : spans) sum += span.length;
  return sum;
}

BREPTOPO_INLINE bool Track::passes(const Vec3& point, double distance) const {
  for (const geo::CubicSpan& span : spans) {
    if (span_passes(span, point, distance)) return true;
  }
  return false;
}

BREPTOPO_INLINE double Track::distance_to(const Vec3& point) const {
  double least = geo::infinity;
  for (const geo::CubicSpan& span : spans)
    least = std::min(least, (span.at(span.share_of(point)) - point).norm());
  return least;
}

BREPTOPO_INLINE void Track::reverse() {
  std::reverse(spans.begin(), spans.end());
  for (geo::CubicSpan& span : spans) std::reverse(span.poles.begin(), span.poles.end());
}

BREPTOPO_INLINE void Track::append(const Track& other) {
  spans.insert(spans.end(), other.spans.begin(), other.spans.end());
  faded_ends += other.faded_ends;
  deviation = std::max(deviation, other.deviation);
}

BREPTOPO_INLINE SplineCurve Track::spline() const {
  std::vector<double> ends;
  ends.reserve(spans.size());
  for (const geo::CubicSpan& span : spans)
    ends.push_back((ends.empty() ? 0 : ends.back()) + span.length);
  return geo::join_spans(spans, ends);
}

/// Returns the lines and conics that might run through some points of two analytic surfaces.
inline std::vector<Curve> conics_through(const SurfacePair& pair, std::span<const Vec3> points,
                                         const Scope& scope) {
  if (const std::optional<Line> line = geo::fit_line(points, pair.tolerances())) return {*line};
  const std::optional<Circle> circle = geo::circle_through(geo::spread_triple(points));
  if (!circle) return {};
  for (const Vec3& point : points) {
    if (std::abs(circle->frame.local(point).z()) > scope.tolerance) return {};
  }
  std::vector<Curve> conics{*circle};
  for (const HeightField* field : {&pair.first(), &pair.second()}) {
    const auto section = plane_section(circle->frame, field->surface(), scope);
    if (!section) continue;
    for (const IntersectionCurve& branch : section->curves) conics.push_back(branch.curve);
  }
  return conics;
}

/// Returns a marched curve as a line or conic, if it is a piece of one that lies on both surfaces
/// well beyond that piece.
inline std::optional<IntersectionCurve> as_conic(const SurfacePair& pair, const Track& track,
                                                 const IntersectionCurve& fitted) {
  if (!pair.first().is_analytic() || !pair.second().is_analytic()) return std::nullopt;
  std::vector<Vec3> points{track.spans.back().poles[3]};
  Box bounds(points.front());
  for (const geo::CubicSpan& span : track.spans) bounds.extend(points.emplace_back(span.poles[0]));
  const auto at = [&](double share) { return point_at(fitted.curve, fitted.interval.at(share)); };
  for (const Curve& conic : conics_through(pair, points, scope_of(bounds, pair.tolerances()))) {
    const auto holds = [&](const Vec3& point) {
      return (point_at(conic, parameter_of(conic, point)) - point).norm() <= pair.tolerance();
    };
    std::optional<IntersectionCurve> piece =
        piece_between(conic, at(0), at(0.5), at(fitted.closed ? 0 : 1), pair.tolerance());
    if (!piece) continue;
    const geo::Range range = geo::range_of(conic);
    const Interval beyond =
        range.periodic ? range.interval : Interval{piece->interval.at(-1), piece->interval.at(2)};
    if (!(pair.deviation(piece->curve, beyond) <= pair.tolerance()) ||
        !std::ranges::all_of(points, holds)) {
      continue;
    }
    piece->tangential = fitted.tangential;
    piece->deviation = pair.deviation(piece->curve, piece->interval);
    return piece;
  }
  return std::nullopt;
}

BREPTOPO_INLINE IntersectionCurve curve_of(const SurfacePair& pair, const Track& track,
                                           std::optional<Interval> piece) {
  IntersectionCurve fitted{track.spline(), piece.value_or(Interval{0, track.length()}),
                           track.closed, track.tangential, track.deviation};
  if (piece) {
    const Vec3 chord = point_at(fitted.curve, piece->high) - point_at(fitted.curve, piece->low);
    fitted.closed = chord.norm() <= pair.tolerance();
  }
  return as_conic(pair, track, fitted).value_or(fitted);
}

}  // namespace breptopo::detail::intersection
