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
std::optional<Error> error_in(const Vec3& point);

/// Returns an error if a surface has a defect. A null surface is allowed.
std::optional<Error> error_in(const Surface& surface);

/// Returns an error if a curve has a defect or does not hold its interval. A null curve is allowed.
std::optional<Error> error_in(const BoundedCurve& path);

/// Returns whether no edge, loop or mark uses a vertex.
bool is_acorn(const Draft& draft, VertexId vertex);

/// Returns an error unless the linear tolerance is finite and above zero.
std::optional<Error> error_in(const Tolerances& tolerances);

/// Returns an error if the body has no such face, or the face or one of its edges lacks geometry.
std::optional<Error> missing_geometry_of(const Body& body, FaceId face);

/// Returns an error for the first face or edge of a body that lacks geometry.
std::optional<Error> missing_geometry_of(const Body& body);

}  // namespace breptopo::detail::editing

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/preconditions.ipp>
#endif
