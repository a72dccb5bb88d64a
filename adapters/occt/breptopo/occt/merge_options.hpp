#pragma once

#include <breptopo/modeling/kept_apart.hpp>
#include <breptopo/modeling/merge_options.hpp>

#include <TopoDS_Face.hxx>

#include <functional>
#include <vector>

namespace breptopo::occt {

/// The options of `merge` for a shape. What holds for one instance of a part holds for all of them.
struct ShapeMergeOptions {
  /// The limits within which two surfaces or curves count as one.
  Tolerances tolerances = {};
  /// Edges and vertices that stay, as a `TopExp_Explorer` finds them in the input.
  std::vector<TopoDS_Shape> protected_shapes = {};
  /// An optional filter: `face` joins the group that began with `first` only if this returns true.
  /// Both are located as in the first instance of their part.
  std::function<bool(const TopoDS_Face& first, const TopoDS_Face& face)> may_join = {};
  /// Whether edges that lie on one curve are merged too.
  bool join_edges = true;
  /// An optional callback that is told the progress, and can cancel the merge.
  Progress progress = {};
};

/// Faces that stay as they were although they lie on one surface, in their part's first instance.
struct FacesKeptApart {
  /// The reason why the faces were not merged.
  ApartReason reason = ApartReason::open_loop;
  /// The faces, as sub-shapes of the input.
  std::vector<TopoDS_Face> faces = {};
};

}  // namespace breptopo::occt
