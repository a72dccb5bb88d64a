#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/edits/shape_extraction.hpp>
#include <breptopo/occt/detail/import/shape_names.hpp>
#include <breptopo/occt/detail/nesting.hpp>
#include <breptopo/occt/extract.hpp>
#include <breptopo/occt/guard.hpp>

#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::occt {
namespace detail {

/// Does the work of `extract`, and may throw. Of a compound, it indexes only what the targets
/// concern.
inline Result<ExtractedShape> extract_shape(const TopoDS_Shape& whole,
                                            std::span<const TopoDS_Shape> targets,
                                            const ExtractOptions& options) {
  std::optional<ShapeAncestry> ancestry;
  std::optional<ShapeTable> concerned;
  if (whole.ShapeType() == TopAbs_COMPOUND) {
    Result<ShapeTable> found = ancestry.emplace(whole).concerned_with(targets);
    if (!found) return found.error();
    concerned = *std::move(found);
  }
  ShapeExtractionView view(whole, Identity::placed, concerned ? &*concerned : nullptr);
  std::vector<NodeId> nodes;
  for (const TopoDS_Shape& target : targets) {
    nodes.push_back(view.node(target));
    if (nodes.back()) continue;
    return Error{ErrorCode::no_such_entity, "shape " + std::to_string(nodes.size()) +
                                                " of the request is no part of the whole"};
  }
  if (options.every_instance) {
    const std::vector<TopoDS_Shape> defined = in_their_parts(view, nodes);
    view = ShapeExtractionView(whole, Identity::part, nullptr);
    ancestry.reset();
    nodes.clear();
    for (const TopoDS_Shape& target : defined) nodes.push_back(view.node(target));
  }

  const Result<RebuildPlan> plan = plan_extraction(view, nodes, options);
  if (!plan) {
    Error error = breptopo::detail::extraction::with_nodes_renamed(plan.error(), [&](NodeId node) {
      return identify(whole, view.shape(node), options.every_instance);
    });
    std::erase(error.entities, Entity());
    return error;
  }
  ShapeRebuilder rebuilder(view);
  TopoDS_Shape shape = rebuild(*plan, rebuilder).value_or(TopoDS_Shape());
  return ExtractedShape{
      std::move(shape),
      ShapeHistory(std::move(view), *plan, std::move(rebuilder.made), std::move(ancestry))};
}

}  // namespace detail

BREPTOPO_INLINE Result<ExtractedShape> extract(const TopoDS_Shape& whole,
                                               std::span<const TopoDS_Shape> targets,
                                               const ExtractOptions& options) {
  if (const Result<void> sound = detail::check_nesting(whole); !sound) return sound.error();
  return guarded("extracting from a shape",
                 [&] { return detail::extract_shape(whole, targets, options); });
}

}  // namespace breptopo::occt
