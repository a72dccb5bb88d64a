#pragma once

#include <breptopo/algorithms/detail/extraction/planner.hpp>
#include <breptopo/algorithms/rebuild.hpp>
#include <breptopo/concepts/extraction.hpp>

#include <span>

namespace breptopo {

/// The choices of what an extraction keeps, and of which instances it edits.
struct ExtractOptions {
  /// Whether leftovers lose the edges and faces that a surviving face or solid still uses. With it,
  /// a shell that has lost faces but is one closed piece still bounds its solid.
  bool tidy = false;
  /// Whether to edit the definition that holds a named entity, and so every instance of it.
  bool every_instance = false;
  /// Whether pieces of the native model that share a vertex, edge or face stay one body. Otherwise
  /// each piece is a body, with its own copy of what they share.
  bool keep_sharing = false;
};

/// Plans the removal of nodes of any kinds, and the rebuilding of all that held them. The order and
/// repetition of `nodes` do not matter. A node leaves every parent, so on a view of definitions
/// every instance is edited; of the options, only `tidy` is read.
///
/// Fails with `no_such_entity`, `whole_shape`, `seam_edge` or `degenerate_edge`, naming the node.
template <ExtractionView View>
Result<RebuildPlan> plan_extraction(const View& view, std::span<const NodeId> nodes,
                                    const ExtractOptions& options = {}) {
  return detail::extraction::Planner<View>(view, options.tidy).run(nodes);
}

}  // namespace breptopo
