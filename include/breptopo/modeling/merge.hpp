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

struct MergedBody : EditedBody {
  std::vector<KeptApart> kept_apart;
};

struct MergedAssembly : EditedAssembly {
  std::vector<KeptApart> kept_apart;
};

struct MergedModel : EditedModel {
  std::vector<KeptApart> kept_apart;
};

namespace detail::merging {

/// Protects the edges and vertices among `entities`.
void protect(std::span<const Entity> entities, MergeOptions& options);

/// Reports the progress of one body among `count` to `whole`, which must outlive the result.
Progress share_of(const Progress& whole, std::size_t index, std::size_t count);

/// Gives nothing if the body stays as it is. Adds to `kept_apart`.
Result<std::optional<EditedBody>> merge_body(const Body& body, const MergeOptions& options,
                                             std::vector<KeptApart>& kept_apart,
                                             Regions regions = Regions::located);

}  // namespace detail::merging

/// Rebuilds a body of any type with one face per maximal face, and one edge wherever several
/// continue each other on one curve.
///
/// A merged face has no seams and no degenerate edges, and edges that close up become rings. Other
/// faces keep theirs. The body may be invalid: a group that cannot be rebuilt soundly stays as it
/// was, and is listed. It fails only on options that point at nothing, or when cancelled.
Result<MergedBody> merge(const Body& body, const MergeOptions& options = {});

/// Merges each definition once. The graph and its ids stay, and a body with nothing to merge is
/// shared with the input.
Result<MergedAssembly> merge(const Assembly& assembly, const ModelMergeOptions& options = {});

/// As for an assembly. Names and colours follow the history.
Result<MergedModel> merge(const Model& model, const ModelMergeOptions& options = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/merge/merge.ipp>
#endif
