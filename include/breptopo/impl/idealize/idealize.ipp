#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/idealize/idealize.hpp>
#include <breptopo/impl/idealize/idealizer.hpp>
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
  ModelParts parts{{}, options.tolerances.linear, options.tolerances};
  for (const Extrusion& extrusion : extrusions) {
    Result<ClassifiedExtrusion> form = classified_extrusion(extrusion, options);
    if (!form) return form.error();
    parts.add(PrimitiveId(parts.all.size()), *std::move(form));
  }
  return Idealizer(std::move(parts), nullptr, fragment, options).run();
}

BREPTOPO_INLINE Result<Idealization> idealize(const ConstructionGraph& graph,
                                              const Fragmenter& fragment, IdealizeOptions options) {
  // The volume that a tree leaves shows only when its model is built, so the first few are built.
  constexpr std::size_t most_trees = 6;
  const ConstructionNode& whole = graph.graph[ConstructionGraph::solid];
  if (!whole.shape || !(whole.volume > 0))
    return Error{ErrorCode::invalid_argument, "the graph has no solid"};
  if (!(options.threshold >= 1 && options.joined_threshold >= 1))
    return Error{ErrorCode::invalid_argument, "a threshold must be at least 1"};
  const Tolerances asked = options.tolerances;
  options.tolerances.linear = std::max(options.tolerances.linear, graph.tolerances.linear);
  IdArray<PrimitiveId, ClassifiedExtrusion> forms;
  for (const Extrusion& extrusion : graph.primitives) {
    if (!proceed(options.progress, "classing primitives",
                 1.0 * forms.size() / graph.primitives.size()))
      return cancelled();
    Result<ClassifiedExtrusion> form = classified_extrusion(extrusion, options);
    if (!form) return form.error();
    forms.push_back(*std::move(form));
  }
  std::vector<ConstructionTree> trees = ranked_trees(graph, forms);
  trees.resize(std::min(trees.size(), most_trees));
  Result<Idealization> best = Error{ErrorCode::invalid_argument, "the graph has no tree"};
  // A later tree must leave less by this share of the solid, so that rounding picks none.
  constexpr double min_gain = 1e-4;
  for (const ConstructionTree& tree : trees) {
    ModelParts parts{{}, options.tolerances.linear, asked};
    for (const PrimitiveId id : tree.primitives())
      if (!graph.is_uncut(id)) parts.add(id, forms[id]);
    for (const RemainderId id : graph.remainders.ids())
      if (Result<void> added = parts.add(id, graph.remainders[id]); !added) return added.error();
    Result<Idealization> model =
        Idealizer(std::move(parts), whole.shape.get(), fragment, options).run();
    if (!model && model.error().code == ErrorCode::cancelled) return model;
    if (!best || (model && model->solid_volume < best->solid_volume - min_gain * whole.volume))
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
