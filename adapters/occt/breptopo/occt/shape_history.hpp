#pragma once

#include <breptopo/algorithms/rebuild.hpp>
#include <breptopo/occt/detail/shape_ancestry.hpp>
#include <breptopo/occt/detail/shape_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::occt {

/// What an edit did to the sub-shapes of a shape, both ways. Orientations are ignored, and those
/// given back are forward. A kept shape is its own image.
///
/// Shapes stand where they do in the whole. If the edit was of definitions, they stand as in their
/// part instead: a compound or a child of one has no location.
class ShapeHistory {
 public:
  /// `made` holds the steps of the plan that are not collapsed. `ancestry` is needed if the view
  /// left shapes unopened.
  ShapeHistory(detail::ShapeGraph view, const RebuildPlan& plan, detail::ShapeTable made,
               std::optional<detail::ShapeAncestry> ancestry)
      : view_(std::move(view)),
        nodes_(history_of(view_, plan)),
        made_(std::move(made)),
        ancestry_(std::move(ancestry)) {
    for (const RebuildStep& step : plan.steps) {
      made_by_step_.push_back(step.is_collapsed() ? NodeId() : originals_.push_back(step.original));
    }
  }

  /// A shape that was no part of the input counts as removed.
  [[nodiscard]] Fate fate(const TopoDS_Shape& old_shape) const {
    if (const NodeId node = view_.node(old_shape)) return nodes_.fate(node);
    detail::ShapeTable holders;
    if (!ancestry_ || !ancestry_->climb(old_shape, holders)) return Fate::removed;
    const bool kept = std::ranges::any_of(holders.nodes(), [&](NodeId holder) {
      return nodes_.fate(view_.node(holders[holder])) == Fate::kept;
    });
    return kept ? Fate::kept : Fate::removed;
  }

  /// Nothing if it was removed, and several if it fell apart.
  [[nodiscard]] std::vector<TopoDS_Shape> images(const TopoDS_Shape& old_shape) const {
    if (fate(old_shape) == Fate::kept) return {old_shape.Oriented(TopAbs_FORWARD)};
    std::vector<TopoDS_Shape> shapes;
    for (const NodeId image : nodes_.images(view_.node(old_shape))) {
      const bool is_old = view_.nodes().contains(image);
      shapes.push_back(is_old ? view_.shape(image)
                              : made_[made_by_step_[image.index() - view_.nodes().size()]]);
    }
    return shapes;
  }

  /// Null if the shape was created, or is no part of the result.
  [[nodiscard]] TopoDS_Shape origin(const TopoDS_Shape& new_shape) const {
    if (const NodeId made = made_.find(new_shape)) {
      return originals_[made] ? view_.shape(originals_[made]) : TopoDS_Shape();
    }
    const NodeId node = view_.node(new_shape);
    const bool kept = node ? !nodes_.is_created(node) : fate(new_shape) == Fate::kept;
    return kept ? new_shape.Oriented(TopAbs_FORWARD) : TopoDS_Shape();
  }

  /// The `origin` as a list, as every history gives it.
  [[nodiscard]] std::vector<TopoDS_Shape> origins(const TopoDS_Shape& new_shape) const {
    const TopoDS_Shape was = origin(new_shape);
    if (was.IsNull()) return {};
    return {was};
  }

 private:
  detail::ShapeGraph view_;
  Relation<NodeId> nodes_;
  detail::ShapeTable made_;
  IdArray<NodeId, NodeId> originals_;  // of each that was made
  std::vector<NodeId> made_by_step_;
  std::optional<detail::ShapeAncestry> ancestry_;
};

}  // namespace breptopo::occt
