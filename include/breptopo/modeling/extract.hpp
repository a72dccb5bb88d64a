#pragma once

#include <breptopo/algorithms/extract.hpp>
#include <breptopo/model/edited.hpp>
#include <breptopo/modeling/extraction_types.hpp>

#include <span>

namespace breptopo {

/// Removes containers, faces, loops, edges and vertices from a body, and gives one body for each
/// top-level piece that is left. A loop that outlives its face generates wire containers.
///
/// Fails with `no_such_entity`, `whole_shape`, `seam_edge` or `degenerate_edge`, naming the entity.
Result<EditedBodies> extract(const Body& body, std::span<const Entity> entities,
                             const ExtractOptions& options = {});

/// Removes entities from a body that the caller gives up. This overload is quicker, because it
/// takes over the body's geometry. A refusal leaves the body as it was.
Result<EditedBodies> extract(Body&& body, std::span<const Entity> entities,
                             const ExtractOptions& options = {});

/// Removes entities, or whole occurrences, from an assembly. Only the definitions on the way to
/// them are copied, and untouched bodies are shared with the input.
///
/// An error in a body lists its definition, the entities at fault, and then the arcs of its path.
Result<ExtractedAssembly> extract(const Assembly& assembly, std::span<const PlacedEntity> targets,
                                  const ExtractOptions& options = {});

/// Removes entities, or whole occurrences, from the assembly of a model. Names and colours follow
/// the history. The errors are those of the overload for an assembly.
Result<ExtractedModel> extract(const Model& model, std::span<const PlacedEntity> targets,
                               const ExtractOptions& options = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/extract/extract.ipp>
#endif
