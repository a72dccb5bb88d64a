#pragma once

#include <breptopo/core/relation.hpp>

#include <BRepTools_History.hxx>
#include <TopoDS_Shape.hxx>

#include <memory>
#include <utility>
#include <vector>

namespace breptopo::occt {
namespace detail {

class EditedShape;

}  // namespace detail

/// Records what a merge did to the sub-shapes of its input, which are given as a `TopExp_Explorer`
/// finds them in the whole shape. A shape that the merge did not touch is its own image and origin.
class MergeHistory {
 public:
  /// Wraps the private record that `merge` makes. Users get a history from `merge`.
  explicit MergeHistory(std::shared_ptr<const detail::EditedShape> edited)
      : edited_(std::move(edited)) {}

  /// Returns the shapes that a sub-shape of the input became. There are none if it was removed.
  [[nodiscard]] std::vector<TopoDS_Shape> images(const TopoDS_Shape& old_shape) const;
  /// Returns the shapes that a sub-shape of the result came from. There are none for a new seam,
  /// pole or vertex.
  [[nodiscard]] std::vector<TopoDS_Shape> origins(const TopoDS_Shape& new_shape) const;
  /// Returns what happened to a sub-shape of the input. The image of a kept shape has the same
  /// geometry, but may be a copy.
  [[nodiscard]] Fate fate(const TopoDS_Shape& old_shape) const;

  /// Returns the history in the form that Open CASCADE's own algorithms give, where a copy counts
  /// as modified. That form lists every instance.
  [[nodiscard]] Handle(BRepTools_History) to_occt() const;

 private:
  std::shared_ptr<const detail::EditedShape> edited_;
};

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/merge_history.ipp>
#endif
