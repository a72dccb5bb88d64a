#pragma once

#include <breptopo/occt/merge_history.hpp>
#include <breptopo/occt/merge_options.hpp>

#include <vector>

namespace breptopo::occt {

/// The result of `merge`.
struct MergedShape {
  /// The merged shape, which shares its unchanged parts with the input.
  TopoDS_Shape shape;
  /// The map between the old sub-shapes and the new.
  MergeHistory history;
  /// The groups of faces that lie on one surface but could not be merged.
  std::vector<FacesKeptApart> kept_apart;
};

/// Merges the faces that lie on one surface and the edges that lie on one curve, in place of
/// `ShapeUpgrade_UnifySameDomain`.
///
/// The input is not changed. Compounds and locations stay as they are, instances still share their
/// part, and a part with nothing to merge is shared with the input.
Result<MergedShape> merge(const TopoDS_Shape& shape, const ShapeMergeOptions& options = {});

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/merge.ipp>
#endif
