#pragma once

// The checks that the edits make on their arguments.

#include <breptopo/model/fault.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::detail::editing {

/// Returns an error with the code `invalid_topology`.
inline Error topology_error(std::string message, std::vector<Entity> entities) {
  return {ErrorCode::invalid_topology, std::move(message), std::move(entities)};
}

/// Returns an error that lists the ids which the editor does not contain, or nothing.
template <Identifier... I>
std::optional<Error> missing_entities(const BodyEditor& editor, I... ids) {
  std::vector<Entity> lost;
  ((editor.contains(ids) ? void() : void(lost.emplace_back(ids))), ...);
  if (lost.empty()) return std::nullopt;
  return Error{ErrorCode::no_such_entity, "there is no " + to_string(lost.front()), lost};
}

/// Returns an error if a point is not finite.
std::optional<Error> unfit(const Vec3& point);

/// Returns an error if a surface has a defect. A null surface is allowed.
std::optional<Error> unfit(const Surface& surface);

/// Returns an error if a curve has a defect or does not hold its interval. A null curve is allowed.
std::optional<Error> unfit(const BoundedCurve& path);

/// Returns whether no edge, loop or mark uses a vertex.
bool is_acorn(const Draft& draft, VertexId vertex);

}  // namespace breptopo::detail::editing

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/preconditions.ipp>
#endif
