#pragma once

#include <breptopo/occt/detail/guard.hpp>
#include <breptopo/occt/detail/nesting.hpp>
#include <breptopo/occt/detail/shape_merger.hpp>
#include <breptopo/occt/merge_history.hpp>
#include <breptopo/occt/merge_options.hpp>

#include <memory>
#include <utility>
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
inline Result<MergedShape> merge(const TopoDS_Shape& shape, const ShapeMergeOptions& options = {}) {
  if (const Result<void> sound = detail::check_nesting(shape); !sound) return sound.error();
  return detail::guarded("merging a shape", [&]() -> Result<MergedShape> {
    const auto edited = std::make_shared<detail::EditedShape>(shape);
    std::vector<FacesKeptApart> kept_apart;
    const Result<void> done = detail::ShapeMerger(*edited, options, kept_apart).run();
    if (!done) return done.error();
    return MergedShape{edited->result, MergeHistory(edited), std::move(kept_apart)};
  });
}

}  // namespace breptopo::occt
