#pragma once

// A merge plans first and builds after: which faces become one and on what surface (face_plan.hpp),
// which vertices stay (vertex_plan.hpp), and which edges become one (edge_plan.hpp).

#include <breptopo/model/edited.hpp>
#include <breptopo/modeling/detail/merge/rebuild.hpp>

#include <algorithm>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

namespace breptopo::detail::merging {

/// Protects the edges and vertices among `entities`.
inline void protect(std::span<const Entity> entities, MergeOptions& options) {
  for (const Entity entity : entities) {
    if (const auto edge = entity.as<EdgeId>()) options.protected_edges.push_back(edge);
    if (const auto vertex = entity.as<VertexId>()) options.protected_vertices.push_back(vertex);
  }
}

/// Reports the progress of one body among `count` to `whole`, which must outlive the result.
inline Progress share_of(const Progress& whole, std::size_t index, std::size_t count) {
  if (!whole) return {};
  return [&whole, index, count](std::string_view stage, double done) {
    return whole(stage, (static_cast<double>(index) + done) / static_cast<double>(count));
  };
}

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

/// Gives nothing if the body stays as it is. Adds to `kept_apart`.
inline Result<std::optional<EditedBody>> merge_body(const Body& body, const MergeOptions& options,
                                                    std::vector<KeptApart>& kept_apart,
                                                    Regions regions = Regions::located) {
  if (const Result<void> valid = validate(body, options); !valid) return valid.error();
  const Constraints constraints(body, options);
  const Result<FacePlan> faces = plan_faces(body, constraints, options, kept_apart);
  if (!faces) return faces.error();
  const VertexPlan vertices = plan_vertices(body, constraints, *faces);
  const EdgePlan edges = EdgePlanner(body, constraints, *faces, vertices, options).run();
  if (!faces->merges_any() && edges.joined.empty()) return std::optional<EditedBody>();

  if (!proceed(options.progress, "merging", 0.8)) return cancelled();
  Result<EditedBody> edited = Rebuilder(body, *faces, vertices, edges).run(regions);
  if (!edited) return edited.error();
  if (divide_space_alike(body, edited->body)) return std::optional(*std::move(edited));
  for (const MaximalFaceId group : faces->groups.faces.ids()) {
    if (faces->merges(group))
      keep_apart(faces->groups.faces[group], ApartReason::regions_change, kept_apart);
  }
  return std::optional<EditedBody>();
}

}  // namespace breptopo::detail::merging
