#pragma once

#include <breptopo/algorithms/rebuild.hpp>
#include <breptopo/occt/detail/views/shape_ancestry.hpp>
#include <breptopo/occt/detail/views/shape_graph.hpp>

#include <optional>
#include <vector>

namespace breptopo::occt {

/// Records what an edit did to the sub-shapes of a shape, both ways. Orientations are ignored, and
/// those given back are forward. A kept shape is its own image.
///
/// Shapes are located as in the whole. If the edit was of definitions, they are located as in their
/// part instead: a compound or a child of one has no location.
class ShapeHistory {
 public:
  /// Builds the history of a rebuild. Users get a history from `extract`. `made` holds the steps of
  /// the plan that are not collapsed. `ancestry` is needed if the view left shapes unopened.
  ShapeHistory(detail::ShapeGraph view, const RebuildPlan& plan, detail::ShapeTable made,
               std::optional<detail::ShapeAncestry> ancestry);

  /// Returns what happened to a sub-shape of the input. A shape that was no part of the input
  /// counts as removed.
  [[nodiscard]] Fate fate(const TopoDS_Shape& old_shape) const;

  /// Returns the shapes that a sub-shape of the input became: none if it was removed, and several
  /// if it fell apart.
  [[nodiscard]] std::vector<TopoDS_Shape> images(const TopoDS_Shape& old_shape) const;

  /// Returns the shape that a sub-shape of the result came from. It is null if the shape was
  /// created, or is no part of the result.
  [[nodiscard]] TopoDS_Shape origin(const TopoDS_Shape& new_shape) const;

  /// Returns the `origin` as a list, which is the form that every history gives.
  [[nodiscard]] std::vector<TopoDS_Shape> origins(const TopoDS_Shape& new_shape) const;

 private:
  detail::ShapeGraph view_;
  Relation<NodeId> nodes_;
  detail::ShapeTable made_;
  IdArray<NodeId, NodeId> originals_;  // the original of each shape in `made_`
  std::vector<NodeId> made_by_step_;
  std::optional<detail::ShapeAncestry> ancestry_;
};

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/shape_history.ipp>
#endif
