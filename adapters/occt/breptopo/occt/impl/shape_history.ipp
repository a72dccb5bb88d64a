#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/shape_history.hpp>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::occt {

BREPTOPO_INLINE ShapeHistory::ShapeHistory(detail::ShapeGraph view, const RebuildPlan& plan,
                                           detail::ShapeTable made,
                                           std::optional<detail::ShapeAncestry> ancestry)
    : view_(std::move(view)),
      nodes_(history_of(view_, plan)),
      made_(std::move(made)),
      ancestry_(std::move(ancestry)) {
  for (const RebuildStep& step : plan.steps) {
    made_by_step_.push_back(step.is_collapsed() ? NodeId() : originals_.push_back(step.original));
  }
}

BREPTOPO_INLINE Fate ShapeHistory::fate(const TopoDS_Shape& old_shape) const {
  if (const NodeId node = view_.node(old_shape)) return nodes_.fate(node);
  detail::ShapeTable holders;
  if (!ancestry_ || !ancestry_->climb(old_shape, holders)) return Fate::removed;
  const bool kept = std::ranges::any_of(holders.nodes(), [&](NodeId holder) {
    return nodes_.fate(view_.node(holders[holder])) == Fate::kept;
  });
  return kept ? Fate::kept : Fate::removed;
}

BREPTOPO_INLINE std::vector<TopoDS_Shape> ShapeHistory::images(
    const TopoDS_Shape& old_shape) const {
  if (fate(old_shape) == Fate::kept) return {old_shape.Oriented(TopAbs_FORWARD)};
  std::vector<TopoDS_Shape> shapes;
  for (const NodeId image : nodes_.images(view_.node(old_shape))) {
    const bool is_old = view_.nodes().contains(image);
    shapes.push_back(is_old ? view_.shape(image)
                            : made_[made_by_step_[image.index() - view_.nodes().size()]]);
  }
  return shapes;
}

BREPTOPO_INLINE TopoDS_Shape ShapeHistory::origin(const TopoDS_Shape& new_shape) const {
  if (const NodeId made = made_.find(new_shape)) {
    return originals_[made] ? view_.shape(originals_[made]) : TopoDS_Shape();
  }
  const NodeId node = view_.node(new_shape);
  const bool kept = node ? !nodes_.is_created(node) : fate(new_shape) == Fate::kept;
  return kept ? new_shape.Oriented(TopAbs_FORWARD) : TopoDS_Shape();
}

BREPTOPO_INLINE std::vector<TopoDS_Shape> ShapeHistory::origins(
    const TopoDS_Shape& new_shape) const {
  const TopoDS_Shape was = origin(new_shape);
  if (was.IsNull()) return {};
  return {was};
}

}  // namespace breptopo::occt
