#pragma once

#include <breptopo/algorithms/extract.hpp>
#include <breptopo/occt/shape_history.hpp>

#include <span>

namespace breptopo::occt {

/// The result of `extract`.
struct ExtractedShape {
  TopoDS_Shape shape;    ///< The remaining shape, which is null if nothing is left.
  ShapeHistory history;  ///< The map between the old sub-shapes and the new.
};

/// Removes sub-shapes of any kinds, located as an explorer of `whole` gives them, and rebuilds what
/// held them. All else is shared with the input. `keep_sharing` is not read: sharing always stays.
///
/// Fails with `no_such_entity`, `whole_shape`, `seam_edge` or `degenerate_edge`. The message names
/// shapes as in "Edge7", and faces, edges and vertices are listed by that number less one.
Result<ExtractedShape> extract(const TopoDS_Shape& whole, std::span<const TopoDS_Shape> targets,
                               const ExtractOptions& options = {});

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/extract.ipp>
#endif
