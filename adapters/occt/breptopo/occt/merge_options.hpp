#pragma once

#include <breptopo/modeling/kept_apart.hpp>
#include <breptopo/modeling/merge_options.hpp>

#include <TopoDS_Face.hxx>

#include <functional>
#include <vector>

namespace breptopo::occt {

/// How to merge a shape. What holds for one instance of a part holds for all of them.
struct ShapeMergeOptions {
  Tolerances tolerances = {};
  /// Edges and vertices that stay, as a `TopExp_Explorer` finds them in the input.
  std::vector<TopoDS_Shape> protected_shapes = {};
  /// If set, `face` joins the group that began with `first` only if this allows it. Both are given
  /// as they stand in the first instance of their part.
  std::function<bool(const TopoDS_Face& first, const TopoDS_Face& face)> may_join = {};
  bool join_edges = true;
  Progress progress = {};
};

/// Faces that stay as they were although they lie on one surface, in their part's first instance.
struct FacesKeptApart {
  ApartReason reason = ApartReason::open_loop;
  std::vector<TopoDS_Face> faces = {};
};

}  // namespace breptopo::occt
