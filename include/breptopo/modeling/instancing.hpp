#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/model/edited.hpp>
#include <breptopo/model/occurrences.hpp>

#include <cstddef>
#include <span>

namespace breptopo {

/// An assembly in which one occurrence has a definition to itself.
struct UniqueInstance : EditedAssembly {
  Occurrence occurrence;  ///< where it now is
};

struct FlattenOptions {
  /// A few instances can stand for more than any memory holds, so larger results are refused before
  /// any work is done. Entities are faces, fins, edges and vertices, and the arcs of each path.
  std::size_t max_bodies = 1'000'000;
  std::size_t max_entities = 20'000'000;
  Progress progress = {};
};

/// Gives the occurrence at the end of `path` a definition of its own, so that it can be edited
/// without its twins. Only the shared definitions on the path are doubled, and no body is copied.
/// If it is a sub-assembly, its children stay shared.
Result<UniqueInstance> make_instance_unique(const Assembly& assembly,
                                            std::span<const InstanceId> path);

/// One body per occurrence, standing where it stood, and all directly beneath the root with no
/// placement. Each body and its instance come from every definition and arc on its old path.
Result<EditedAssembly> flatten(const Assembly& assembly, const FlattenOptions& options = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/instancing/instancing.ipp>
#endif
