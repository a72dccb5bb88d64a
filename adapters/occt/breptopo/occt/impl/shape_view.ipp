#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/import/leaves.hpp>
#include <breptopo/occt/detail/import/shape_indexer.hpp>
#include <breptopo/occt/guard.hpp>
#include <breptopo/occt/shape_view.hpp>

#include <utility>

namespace breptopo::occt {

BREPTOPO_INLINE Result<ShapeView> ShapeView::make(const TopoDS_Shape& shape) {
  return guarded("indexing a shape", [&]() -> Result<ShapeView> {
    BodyShapes shapes;
    detail::ShapeSource source;
    detail::ShapeIndexer indexer(source, shapes);
    const Result<void> walked = detail::for_each_placed_leaf(
        shape, [&](const TopoDS_Shape& leaf) { indexer.add_root(leaf); });
    if (!walked) return walked.error();
    auto index = std::move(indexer).build();
    if (!index) return index.error();
    return ShapeView(*std::move(index), std::move(shapes));
  });
}

}  // namespace breptopo::occt
