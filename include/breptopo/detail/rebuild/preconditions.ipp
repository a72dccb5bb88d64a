#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>
#include <breptopo/geometry/defect.hpp>

#include <cmath>
#include <optional>
#include <string>

namespace breptopo::detail::editing {

BREPTOPO_INLINE std::optional<Error> error_in(const Vec3& point) {
  if (point.allFinite()) return std::nullopt;
  return Error{ErrorCode::invalid_geometry, "a point is not finite"};
}

BREPTOPO_INLINE std::optional<Error> error_in(const Surface& surface) {
  const auto defect = surface ? defect_of(surface) : std::nullopt;
  if (!defect) return std::nullopt;
  return Error{ErrorCode::invalid_geometry, std::string(*defect)};
}

BREPTOPO_INLINE std::optional<Error> error_in(const BoundedCurve& path) {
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

BREPTOPO_INLINE std::optional<Error> error_in(const Tolerances& tolerances) {
  if (std::isfinite(tolerances.linear) && tolerances.linear > 0) return std::nullopt;
  return Error{ErrorCode::invalid_argument, "the tolerance is not finite, or not above zero"};
}

BREPTOPO_INLINE std::optional<Error> missing_geometry_of(const Body& body, FaceId face) {
  if (!body.faces().contains(face))
    return Error{ErrorCode::no_such_entity, "the body has no such face", {face}};
  if (!body.surface(face))
    return Error{ErrorCode::missing_geometry, "a face has no surface", {face}};
  for (const FinId fin : body.fins(face)) {
    if (!body.curve(body.edge(fin)) && !body.is_degenerate(body.edge(fin)))
      return Error{ErrorCode::missing_geometry, "an edge has no curve", {body.edge(fin)}};
  }
  return std::nullopt;
}

BREPTOPO_INLINE std::optional<Error> missing_geometry_of(const Body& body) {
  for (const FaceId face : body.faces()) {
    if (!body.surface(face))
      return Error{ErrorCode::missing_geometry, "a face has no surface", {face}};
  }
  for (const EdgeId edge : body.edges()) {
    if (!body.curve(edge) && !body.is_degenerate(edge))
      return Error{ErrorCode::missing_geometry, "an edge has no curve", {edge}};
  }
  return std::nullopt;
}

}  // namespace breptopo::detail::editing
