#pragma once

#include <breptopo/algorithms/extract.hpp>
#include <breptopo/model/edited.hpp>
#include <breptopo/modeling/detail/extraction/assembly_extraction.hpp>
#include <breptopo/modeling/extraction_types.hpp>

#include <span>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::extraction {

inline Result<EditedBodies> extract_bodies(const Body& body, Body* spent,
                                           std::span<const Entity> entities,
                                           const ExtractOptions& options) {
  EditedBodies result;
  const DefinitionId from = result.history.add_old(&body);
  if (entities.empty()) {
    result.history.link_unchanged(from, result.history.add_new(&body), body);
    result.bodies.push_back(spent != nullptr ? std::move(*spent) : Body(body));
    return result;
  }
  Result<std::vector<Body>> left =
      extract_from_body(body, spent, entities, options, from, result.history);
  if (!left) return left.error();
  result.bodies = *std::move(left);
  return result;
}

}  // namespace detail::extraction

/// Removes containers, faces, loops, edges and vertices from a body, and gives one body for each
/// top-level piece that is left. A loop that outlives its face generates wire containers.
///
/// Fails with `no_such_entity`, `whole_shape`, `seam_edge` or `degenerate_edge`, naming the entity.
inline Result<EditedBodies> extract(const Body& body, std::span<const Entity> entities,
                                    const ExtractOptions& options = {}) {
  return detail::extraction::extract_bodies(body, nullptr, entities, options);
}

/// Quicker, as it takes over the body's geometry. A refusal leaves the body as it was.
inline Result<EditedBodies> extract(Body&& body, std::span<const Entity> entities,
                                    const ExtractOptions& options = {}) {
  return detail::extraction::extract_bodies(body, &body, entities, options);
}

/// Removes entities, or whole occurrences, from an assembly. Only the definitions on the way to
/// them are copied, and untouched bodies are shared with the input.
///
/// An error in a body lists its definition, the entities at fault, and then the arcs of its path.
inline Result<ExtractedAssembly> extract(const Assembly& assembly,
                                         std::span<const PlacedEntity> targets,
                                         const ExtractOptions& options = {}) {
  return detail::extraction::AssemblyExtraction(assembly, options).run(targets);
}

/// As for an assembly. Names and colours follow the history.
inline Result<ExtractedModel> extract(const Model& model, std::span<const PlacedEntity> targets,
                                      const ExtractOptions& options = {}) {
  Result<ExtractedAssembly> done = extract(model.assembly, targets, options);
  if (!done) return done.error();
  Model left{std::move(done->assembly), carry(model.labels, done->history), model.file_unit};
  return ExtractedModel{{std::move(left), std::move(done->history)}, std::move(done->edits)};
}

}  // namespace breptopo
