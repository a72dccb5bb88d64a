#pragma once

#include <breptopo/occt/merge_history.hpp>
#include <breptopo/occt/merge_options.hpp>

#include <vector>

namespace breptopo::occt {

struct MergedShape {
  TopoDS_Shape shape;
  MergeHistory history;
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
