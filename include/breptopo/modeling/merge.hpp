#pragma once

#include <breptopo/model/edited.hpp>
#include <breptopo/modeling/copy.hpp>
#include <breptopo/modeling/detail/merge/merge_body.hpp>
#include <breptopo/modeling/detail/merge/merge_definitions.hpp>
#include <breptopo/modeling/kept_apart.hpp>
#include <breptopo/modeling/merge_options.hpp>

#include <optional>
#include <utility>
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

/// Rebuilds a body of any type with one face per maximal face, and one edge wherever several
/// continue each other on one curve.
///
/// A merged face has no seams and no degenerate edges, and edges that close up become rings. Other
/// faces keep theirs. The body may be invalid: a group that cannot be rebuilt soundly stays as it
/// was, and is listed. It fails only on options that point at nothing, or when cancelled.
inline Result<MergedBody> merge(const Body& body, const MergeOptions& options = {}) {
  std::vector<KeptApart> kept_apart;
  Result<std::optional<EditedBody>> edited = detail::merging::merge_body(body, options, kept_apart);
  if (!edited) return edited.error();
  return MergedBody{*edited ? std::move(**edited) : copy_body(body), std::move(kept_apart)};
}

/// Merges each definition once. The graph and its ids stay, and a body with nothing to merge is
/// shared with the input.
inline Result<MergedAssembly> merge(const Assembly& assembly,
                                    const ModelMergeOptions& options = {}) {
  std::vector<KeptApart> kept_apart;
  Result<EditedAssembly> edited =
      detail::merging::merge_definitions(assembly, {}, options, kept_apart);
  if (!edited) return edited.error();
  return MergedAssembly{*std::move(edited), std::move(kept_apart)};
}

/// As for an assembly. Names and colours follow the history.
inline Result<MergedModel> merge(const Model& model, const ModelMergeOptions& options = {}) {
  std::vector<KeptApart> kept_apart;
  Result<EditedAssembly> edited =
      detail::merging::merge_definitions(model.assembly, model.labels, options, kept_apart);
  if (!edited) return edited.error();
  Model merged{std::move(edited->assembly), carry(model.labels, edited->history), model.file_unit};
  return MergedModel{{std::move(merged), std::move(edited->history)}, std::move(kept_apart)};
}

}  // namespace breptopo
