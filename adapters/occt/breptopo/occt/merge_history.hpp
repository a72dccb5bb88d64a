#pragma once

#include <breptopo/occt/detail/edited_shape.hpp>

#include <BRepTools_History.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>

#include <memory>
#include <utility>
#include <vector>

namespace breptopo::occt {

/// What a merge did to the sub-shapes of its input, which are given as a `TopExp_Explorer` finds
/// them in the whole shape. A shape that the merge did not touch is its own image and origin.
class MergeHistory {
 public:
  explicit MergeHistory(std::shared_ptr<const detail::EditedShape> edited)
      : edited_(std::move(edited)) {}

  /// What a sub-shape of the input became: nothing, if it was removed.
  [[nodiscard]] std::vector<TopoDS_Shape> images(const TopoDS_Shape& old_shape) const {
    return edited_->follow(old_shape, true);
  }
  /// What a sub-shape of the result was: nothing, if it is a new seam, pole or vertex.
  [[nodiscard]] std::vector<TopoDS_Shape> origins(const TopoDS_Shape& new_shape) const {
    return edited_->follow(new_shape, false);
  }
  /// The image of a kept shape has the same geometry, but may be a copy.
  [[nodiscard]] Fate fate(const TopoDS_Shape& old_shape) const { return edited_->fate(old_shape); }

  /// In the form that Open CASCADE's own algorithms give, where a copy counts as modified. That
  /// form lists every instance.
  [[nodiscard]] Handle(BRepTools_History) to_occt() const {
    Handle(BRepTools_History) history = new BRepTools_History();
    TopTools_IndexedMapOfShape all;
    TopExp::MapShapes(edited_->graph.whole, all);
    for (int i = 1; i <= all.Extent(); ++i) {
      if (!BRepTools_History::IsSupportedType(all(i))) continue;
      const std::vector<TopoDS_Shape> found = images(all(i));
      if (found.empty()) history->Remove(all(i));
      for (const TopoDS_Shape& image : found) {
        if (!image.IsSame(all(i))) history->AddModified(all(i), image);
      }
    }
    return history;
  }

 private:
  std::shared_ptr<const detail::EditedShape> edited_;
};

}  // namespace breptopo::occt
