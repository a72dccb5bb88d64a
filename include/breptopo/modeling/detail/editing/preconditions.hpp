#pragma once

#include <breptopo/geometry/defect.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <cmath>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::detail::editing {

/// Why a step cannot be taken, or nothing.
using Objection = std::optional<Error>;

inline Error misuse(std::string message, std::vector<Entity> entities) {
  return {ErrorCode::invalid_topology, std::move(message), std::move(entities)};
}

template <Identifier... I>
Objection absent(const BodyEditor& editor, I... ids) {
  std::vector<Entity> lost;
  ((editor.contains(ids) ? void() : void(lost.emplace_back(ids))), ...);
  if (lost.empty()) return std::nullopt;
  return Error{ErrorCode::no_such_entity, "there is no " + to_string(lost.front()), lost};
}

inline Objection unfit(const Vec3& point) {
  if (point.allFinite()) return std::nullopt;
  return Error{ErrorCode::invalid_geometry, "a point is not finite"};
}

/// Missing geometry is fit.
inline Objection unfit(const Surface& surface) {
  const auto defect = surface ? defect_of(surface) : std::nullopt;
  if (!defect) return std::nullopt;
  return Error{ErrorCode::invalid_geometry, std::string(*defect)};
}

inline Objection unfit(const BoundedCurve& path) {
  if (!path.curve) return std::nullopt;
  if (const auto defect = defect_of(path.curve))
    return Error{ErrorCode::invalid_geometry, std::string(*defect)};
  const double length = path.interval.length();
  if (!std::isfinite(length) || length <= 0)
    return Error{ErrorCode::invalid_geometry, "a curve's interval is empty or not finite"};
  const auto [whole, periodic] = geo::range_of(path.curve);
  const double slack = 1e-9 * length;
  const bool fits =
      periodic ? length <= whole.length() + slack
               : path.interval.low >= whole.low - slack && path.interval.high <= whole.high + slack;
  if (fits) return std::nullopt;
  return Error{ErrorCode::invalid_geometry, "an interval is longer than its curve"};
}

inline bool is_acorn(const Draft& draft, VertexId vertex) {
  const DraftVertex& row = draft.vertices[vertex];
  return row.edges.empty() && row.loops.empty() && row.marks == 0;
}

}  // namespace breptopo::detail::editing
