#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/edits/edited_shape.hpp>
#include <breptopo/occt/merge_history.hpp>

#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>

#include <vector>

namespace breptopo::occt {

BREPTOPO_INLINE std::vector<TopoDS_Shape> MergeHistory::images(
    const TopoDS_Shape& old_shape) const {
  return edited_->follow(old_shape, true);
}

BREPTOPO_INLINE std::vector<TopoDS_Shape> MergeHistory::origins(
    const TopoDS_Shape& new_shape) const {
  return edited_->follow(new_shape, false);
}

BREPTOPO_INLINE Fate MergeHistory::fate(const TopoDS_Shape& old_shape) const {
  return edited_->fate(old_shape);
}

BREPTOPO_INLINE Handle(BRepTools_History) MergeHistory::to_occt() const {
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

}  // namespace breptopo::occt
