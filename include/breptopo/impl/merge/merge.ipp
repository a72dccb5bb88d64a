#pragma once

// A merge plans first and builds after: which faces become one and on what surface (face_plan.hpp),
// which vertices stay (vertex_plan.hpp), and which edges become one (edge_plan.hpp).

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/core/shared_progress.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/impl/merge/colours.hpp>
#include <breptopo/impl/merge/rebuilder.hpp>
#include <breptopo/modeling/copy.hpp>
#include <breptopo/modeling/merge.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::merging {

/// Fails if a tolerance is invalid, or a protected entity is not in the body.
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

/// Returns whether two bodies have as many regions, and as many solid ones.
inline bool divide_space_alike(const Topology& a, const Topology& b) {
  const auto solids = [](const Topology& body) {
    return std::ranges::count_if(body.regions(), [&](RegionId id) { return body.is_solid(id); });
  };
  return a.regions().size() == b.regions().size() && solids(a) == solids(b);
}

BREPTOPO_INLINE void protect(std::span<const Entity> entities, MergeOptions& options) {
  for (const Entity entity : entities) {
    if (const auto edge = entity.as<EdgeId>()) options.protected_edges.push_back(edge);
    if (const auto vertex = entity.as<VertexId>()) options.protected_vertices.push_back(vertex);
  }
}

BREPTOPO_INLINE Progress share_of(const Progress& whole, std::size_t index, std::size_t count) {
  if (!whole) return {};
  return [&whole, index, count](std::string_view stage, double done) {
    return whole(stage, (static_cast<double>(index) + done) / static_cast<double>(count));
  };
}

BREPTOPO_INLINE Result<std::optional<EditedBody>> merge_body(const Body& body,
                                                             const MergeOptions& options,
                                                             std::vector<KeptApart>& kept_apart,
                                                             Regions regions) {
  if (const Result<void> valid = validate(body, options); !valid) return valid.error();
  const Constraints constraints(body, options);
  const Result<FacePlan> faces = plan_faces(body, constraints, options, kept_apart);
  if (!faces) return faces.error();
  const VertexPlan vertices = plan_vertices(body, constraints, *faces);
  const EdgePlan edges = EdgePlanner(body, constraints, *faces, vertices, options).run();
  if (!faces->merges_any() && edges.joined.empty()) return std::optional<EditedBody>();

  if (!proceed(options.progress, "merging", progress_after_plans)) return cancelled();
  Result<EditedBody> edited =
      Rebuilder(body, *faces, vertices, edges, options.tolerances).run(regions);
  if (!edited) return edited.error();
  if (divide_space_alike(body, edited->body)) return std::optional(*std::move(edited));
  for (const MaximalFaceId group : faces->groups.faces.ids()) {
    if (faces->merges(group))
      keep_apart(faces->groups.faces[group], ApartReason::regions_change, kept_apart);
  }
  return std::optional<EditedBody>();
}

/// Merges each body of an assembly. `labels` gives the colours that may keep faces apart.
inline Result<EditedAssembly> merge_definitions(const Assembly& assembly, const Labels& labels,
                                                const ModelMergeOptions& options,
                                                std::vector<KeptApart>& kept_apart) {
  for (const auto& [definition, entity] : options.protected_entities) {
    if (!assembly.definitions().contains(definition) || !assembly.body(definition)) {
      return Error{ErrorCode::no_such_entity, "a protected entity is in no body", {definition}};
    }
    if (!entity.as<EdgeId>() && !entity.as<VertexId>()) {
      return Error{ErrorCode::invalid_argument,
                   "only edges and vertices can be protected",
                   {definition, entity}};
    }
  }
  const std::size_t count = assembly.definitions().size();
  const auto given_in = IdLists<DefinitionId, Entity>::gather(count, [&](auto add) {
    for (const BodyEntity& given : options.protected_entities) add(given.body, given.entity);
  });
  SharedProgress progress(options.progress, body_definitions(assembly).size());
  IdArray<DefinitionId, std::vector<KeptApart>> kept_in(count);
  const auto merge_one = [&](DefinitionId definition, const Body& body) {
    MergeOptions own{.tolerances = options.tolerances, .join_edges = options.join_edges};
    protect(given_in[definition], own);
    if (options.keep_colours_apart) own.may_join = colour_test(body, definition, labels);
    own.progress = progress.next();
    return merge_body(body, own, kept_in[definition]);
  };
  Result<EditedAssembly> edited = edit_bodies(assembly, merge_one, options.executor);
  for (const DefinitionId definition : kept_in.ids()) {
    for (KeptApart& group : kept_in[definition])
      kept_apart.push_back({group.reason, std::move(group.faces), definition});
  }
  return edited;
}

}  // namespace detail::merging

BREPTOPO_INLINE Result<MergedBody> merge(const Body& body, const MergeOptions& options) {
  std::vector<KeptApart> kept_apart;
  Result<std::optional<EditedBody>> edited = detail::merging::merge_body(body, options, kept_apart);
  if (!edited) return edited.error();
  return MergedBody{*edited ? std::move(**edited) : copy_body(body), std::move(kept_apart)};
}

BREPTOPO_INLINE Result<MergedAssembly> merge(const Assembly& assembly,
                                             const ModelMergeOptions& options) {
  std::vector<KeptApart> kept_apart;
  Result<EditedAssembly> edited =
      detail::merging::merge_definitions(assembly, {}, options, kept_apart);
  if (!edited) return edited.error();
  return MergedAssembly{*std::move(edited), std::move(kept_apart)};
}

BREPTOPO_INLINE Result<MergedModel> merge(const Model& model, const ModelMergeOptions& options) {
  std::vector<KeptApart> kept_apart;
  Result<EditedAssembly> edited =
      detail::merging::merge_definitions(model.assembly, model.labels, options, kept_apart);
  if (!edited) return edited.error();
  Model merged{std::move(edited->assembly), carry(model.labels, edited->history), model.file_unit};
  return MergedModel{{std::move(merged), std::move(edited->history)}, std::move(kept_apart)};
}

}  // namespace breptopo
