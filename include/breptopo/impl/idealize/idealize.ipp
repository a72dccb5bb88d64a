#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/idealize/idealize.hpp>
#include <breptopo/impl/idealize/tree_choice.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::idealizing {

BREPTOPO_INLINE Result<Idealization> idealize(std::span<const Extrusion> extrusions,
                                              const Fragmenter& fragment,
                                              const IdealizeOptions& options) {
  if (extrusions.empty()) return Error{ErrorCode::invalid_argument, "there is nothing to idealise"};
  Parts parts{{}, options.tolerances.linear};
  for (const Extrusion& extrusion : extrusions) {
    Result<Shaped> form = shaped(extrusion, options);
    if (!form) return form.error();
    parts.add(PrimitiveId(parts.all.size()), *std::move(form));
  }
  return Idealizer(std::move(parts), nullptr, fragment, options).run();
}

BREPTOPO_INLINE Result<Idealization> idealize(const ConstructionGraph& graph,
                                              const Fragmenter& fragment, IdealizeOptions options) {
  constexpr std::size_t most_trees = 6;
  const ConstructionNode& whole = graph.graph[ConstructionGraph::solid];
  if (!whole.shape || !(whole.volume > 0))
    return Error{ErrorCode::invalid_argument, "the graph has no solid"};
  if (!(options.threshold >= 1 && options.joined_threshold >= 1))
    return Error{ErrorCode::invalid_argument, "a threshold must be at least 1"};
  options.tolerances.linear = std::max(options.tolerances.linear, graph.tolerances.linear);
  IdArray<PrimitiveId, Shaped> forms;
  for (const Extrusion& extrusion : graph.primitives) {
    if (!proceed(options.progress, "classing primitives",
                 1.0 * forms.size() / graph.primitives.size()))
      return cancelled();
    Result<Shaped> form = shaped(extrusion, options);
    if (!form) return form.error();
    forms.push_back(*std::move(form));
  }
  std::vector<ConstructionTree> trees = ranked_trees(graph, forms);
  trees.resize(std::min(trees.size(), most_trees));
  Result<Idealization> best = Error{ErrorCode::invalid_argument, "the graph has no tree"};
  for (const ConstructionTree& tree : trees) {
    Parts parts{{}, options.tolerances.linear};
    for (const PrimitiveId id : tree.primitives())
      if (!graph.is_uncut(id)) parts.add(id, forms[id]);
    for (const RemainderId id : graph.remainders.ids())
      if (Result<void> added = parts.add(id, graph.remainders[id]); !added) return added.error();
    Result<Idealization> model =
        Idealizer(std::move(parts), whole.shape.get(), fragment, options).run();
    if (!model && model.error().code == ErrorCode::cancelled) return model;
    if (!best || (model && model->solid_volume < best->solid_volume - 1e-4 * whole.volume))
      best = std::move(model);
    if (best && best->solid_volume == 0) break;
  }
  return best;
}

}  // namespace detail::idealizing

BREPTOPO_INLINE Result<Idealization> unreduced(const Body& solid) {
  return detail::idealizing::unreduced(solid);
}

}  // namespace breptopo
