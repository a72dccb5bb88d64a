#pragma once

// A merge plans first and builds after: which faces become one and on what surface (face_plan.hpp),
// which vertices stay (vertex_plan.hpp), and which edges become one (edge_plan.hpp).

#include <breptopo/impl/merge/rebuild.hpp>
#include <breptopo/model/edited.hpp>

#include <algorithm>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

namespace breptopo::detail::merging {

inline Result<void> validate(const Body& body, const MergeOptions& options) {
  if (!(options.tolerances.linear >= 0) || !(options.tolerances.angular >= 0)) {
    return Error{ErrorCode::invalid_argument, "a tolerance is negative or not a number"};
  }
  for (const EdgeId edge : options.protected_edges) {
    if (body.edges().contains(edge)) continue;
    return Error{ErrorCode::no_such_entity, "a protected edge is not in the body", {edge}};
  }
  for (const VertexId vertex : options.protected_vertices) {
    if (body.vertices().contains(vertex)) continue;
    return Error{ErrorCode::no_such_entity, "a protected vertex is not in the body", {vertex}};
  }
  return {};
}

inline bool divide_space_alike(const Topology& a, const Topology& b) {
  const auto solids = [](const Topology& body) {
    return std::ranges::count_if(body.regions(), [&](RegionId id) { return body.is_solid(id); });
  };
  return a.regions().size() == b.regions().size() && solids(a) == solids(b);
}

}  // namespace breptopo::detail::merging
