#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>
#include <breptopo/geometry/defect.hpp>

#include <cmath>
#include <optional>
#include <string>

namespace breptopo::detail::editing {

BREPTOPO_INLINE std::optional<Error> unfit(const Vec3& point) {
  if (point.allFinite()) return std::nullopt;
  return Error{ErrorCode::invalid_geometry, "a point is not finite"};
}

BREPTOPO_INLINE std::optional<Error> unfit(const Surface& surface) {
  const auto defect = surface ? defect_of(surface) : std::nullopt;
  if (!defect) return std::nullopt;
  return Error{ErrorCode::invalid_geometry, std::string(*defect)};
}

BREPTOPO_INLINE std::optional<Error> unfit(const BoundedCurve& path) {
  if (!path.curve) return std::nullopt;
  if (const auto defect = defect_of(path.curve))
    return Error{ErrorCode::invalid_geometry, std::string(*defect)};
  const double length = path.interval.length();
  if (!std::isfinite(length) || length <= 0)
    return Error{ErrorCode::invalid_geometry, "a curve's interval is empty or not finite"};
  const auto [whole, periodic] = geo::range_of(path.curve);
  // The share of its length by which rounding may take an interval past its curve.
  constexpr double rounding_share = 1e-9;
  const double slack = rounding_share * length;
  const bool fits =
      periodic ? length <= whole.length() + slack
               : path.interval.low >= whole.low - slack && path.interval.high <= whole.high + slack;
  if (fits) return std::nullopt;
  return Error{ErrorCode::invalid_geometry, "an interval is longer than its curve"};
}

BREPTOPO_INLINE bool is_acorn(const Draft& draft, VertexId vertex) {
  const DraftVertex& row = draft.vertices[vertex];
  return row.edges.empty() && row.loops.empty() && row.marks == 0;
}

}  // namespace breptopo::detail::editing
