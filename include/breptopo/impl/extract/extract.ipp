#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/impl/extract/assembly_extraction.hpp>
#include <breptopo/modeling/extract.hpp>

#include <span>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::extraction {

/// Extracts from a body. `consumed` is null, or `body` itself if that may give up its geometry.
inline Result<EditedBodies> extract_bodies(const Body& body, Body* consumed,
                                           std::span<const Entity> entities,
                                           const ExtractOptions& options) {
  EditedBodies result;
  const DefinitionId from = result.history.add_old(&body);
  if (entities.empty()) {
    result.history.link_unchanged(from, result.history.add_new(&body), body);
    result.bodies.push_back(consumed != nullptr ? std::move(*consumed) : Body(body));
    return result;
  }
  Result<std::vector<Body>> left =
      extract_from_body(body, consumed, entities, options, from, result.history);
  if (!left) return left.error();
  result.bodies = *std::move(left);
  return result;
}

}  // namespace detail::extraction

BREPTOPO_INLINE Result<EditedBodies> extract(const Body& body, std::span<const Entity> entities,
                                             const ExtractOptions& options) {
  return detail::extraction::extract_bodies(body, nullptr, entities, options);
}

BREPTOPO_INLINE Result<EditedBodies> extract(Body&& body, std::span<const Entity> entities,
                                             const ExtractOptions& options) {
  return detail::extraction::extract_bodies(body, &body, entities, options);
}

BREPTOPO_INLINE Result<ExtractedAssembly> extract(const Assembly& assembly,
                                                  std::span<const PlacedEntity> targets,
                                                  const ExtractOptions& options) {
  return detail::extraction::AssemblyExtraction(assembly, options).run(targets);
}

BREPTOPO_INLINE Result<ExtractedModel> extract(const Model& model,
                                               std::span<const PlacedEntity> targets,
                                               const ExtractOptions& options) {
  Result<ExtractedAssembly> done = extract(model.assembly, targets, options);
  if (!done) return done.error();
  Model left{std::move(done->assembly), carry(model.labels, done->history), model.file_unit};
  return ExtractedModel{{std::move(left), std::move(done->history)}, std::move(done->edits)};
}

}  // namespace breptopo
