#pragma once

#include <breptopo/model/basic_builder.hpp>
#include <breptopo/model/edited.hpp>
#include <breptopo/modeling/kept_apart.hpp>
#include <breptopo/modeling/merge_options.hpp>

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace breptopo {

/// The result of `merge` on a body.
struct MergedBody : EditedBody {
  std::vector<KeptApart> kept_apart;  ///< the groups of faces that could not be merged
};

/// The result of `merge` on an assembly.
struct MergedAssembly : EditedAssembly {
  std::vector<KeptApart> kept_apart;  ///< the groups of faces that could not be merged
};

/// The result of `merge` on a model.
struct MergedModel : EditedModel {
  std::vector<KeptApart> kept_apart;  ///< the groups of faces that could not be merged
};

/// Rebuilds a body of any type with one face per maximal face, and one edge wherever several
/// continue each other on one curve.
///
/// A merged face has no seams and no degenerate edges, and edges that close up become rings. Other
/// faces keep theirs. The body may be invalid: a group that cannot be rebuilt soundly stays as it
/// was, and is listed. It fails only on options that point at nothing, or when cancelled.
Result<MergedBody> merge(const Body& body, const MergeOptions& options = {});

/// Merges each body definition of an assembly once. The graph and its ids stay, and a body with
/// nothing to merge is shared with the input. It fails only on invalid options, or when cancelled.
Result<MergedAssembly> merge(const Assembly& assembly, const ModelMergeOptions& options = {});

/// Merges the assembly of a model. Names and colours follow the history. The errors are those of
/// the overload for an assembly.
Result<MergedModel> merge(const Model& model, const ModelMergeOptions& options = {});

// These functions are for kernel adapters, which merge the bodies of a shape one by one. They are
// not part of the public interface.
namespace detail::merging {

/// Adds the edges and vertices among `entities` to the protected ones in `options`.
void protect(std::span<const Entity> entities, MergeOptions& options);

/// Returns a callback that reports the progress of one body among `count` to `whole`, which must
/// outlive it.
Progress share_of(const Progress& whole, std::size_t index, std::size_t count);

/// Returns the merged body, or nothing if the body stays as it is. The groups that cannot be merged
/// are added to `kept_apart`.
Result<std::optional<EditedBody>> merge_body(const Body& body, const MergeOptions& options,
                                             std::vector<KeptApart>& kept_apart,
                                             Regions regions = Regions::located);

}  // namespace detail::merging
}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/merge/merge.ipp>
#endif
