#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/edits/shape_merger.hpp>
#include <breptopo/occt/detail/nesting.hpp>
#include <breptopo/occt/guard.hpp>
#include <breptopo/occt/merge.hpp>

#include <memory>
#include <utility>
#include <vector>

namespace breptopo::occt {

BREPTOPO_INLINE Result<MergedShape> merge(const TopoDS_Shape& shape,
                                          const ShapeMergeOptions& options) {
  if (const Result<void> sound = detail::check_nesting(shape); !sound) return sound.error();
  return guarded("merging a shape", [&]() -> Result<MergedShape> {
    const auto edited = std::make_shared<detail::EditedShape>(shape);
    std::vector<FacesKeptApart> kept_apart;
    const Result<void> done = detail::ShapeMerger(*edited, options, kept_apart).run();
    if (!done) return done.error();
    return MergedShape{edited->result, MergeHistory(edited), std::move(kept_apart)};
  });
}

}  // namespace breptopo::occt
