#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/import/leaves.hpp>
#include <breptopo/occt/detail/import/shape_indexer.hpp>
#include <breptopo/occt/guard.hpp>
#include <breptopo/occt/shape_view.hpp>

#include <BRep_Tool.hxx>

#include <optional>
#include <utility>

namespace breptopo::occt {
namespace detail {

/// Gives a ShapeIndexer the shapes themselves.
struct ShapeSource {
  using Geometry = ShapeGeometry;

  static TopoDS_Vertex point(const TopoDS_Vertex& vertex) { return vertex; }
  static TopoDS_Face surface(const TopoDS_Face& face) { return face; }
  static std::pair<TopoDS_Edge, Interval> curve(const TopoDS_Edge& edge) {
    Interval interval;
    BRep_Tool::Range(edge, interval.low, interval.high);
    return {edge, interval};
  }
  static std::optional<NoGeometry::Nothing> trace(const TopoDS_Edge&, const TopoDS_Face&) {
    return std::nullopt;
  }
};

}  // namespace detail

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
