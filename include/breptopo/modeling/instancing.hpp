#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/model/edited.hpp>
#include <breptopo/model/occurrences.hpp>

#include <cstddef>
#include <span>

namespace breptopo {

/// An assembly in which one occurrence has a definition to itself.
struct UniqueInstance : EditedAssembly {
  Occurrence occurrence;  ///< its path and placement in the new assembly
};

/// The options of `flatten`. A few instances can stand for more than any memory holds, so a result
/// above these limits is refused before any work is done.
struct FlattenOptions {
  /// The largest number of bodies in the result.
  std::size_t max_bodies = 1'000'000;
  /// The largest total of faces, fins, edges, vertices, and arcs on the paths to the bodies.
  std::size_t max_entities = 20'000'000;
  /// The callback that is told of each occurrence, and may cancel.
  Progress progress = {};
};

/// Gives the occurrence at the end of `path` a definition of its own, so that an edit of it changes
/// no other occurrence. Only the shared definitions on the path are doubled, and no body is copied.
/// If it is a sub-assembly, its children stay shared.
///
/// Fails with `no_such_entity` if the assembly has no root, or the path does not lead down from it.
Result<UniqueInstance> make_instance_unique(const Assembly& assembly,
                                            std::span<const InstanceId> path);

/// Returns an assembly with one body per occurrence, directly beneath the root and with no
/// placement. Each body is moved to where its occurrence stood. In the history, a body and its
/// instance come from every definition and arc on the old path.
///
/// Fails with `limit_exceeded`, when cancelled, or if a body cannot be transformed.
Result<EditedAssembly> flatten(const Assembly& assembly, const FlattenOptions& options = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/instancing/instancing.ipp>
#endif
