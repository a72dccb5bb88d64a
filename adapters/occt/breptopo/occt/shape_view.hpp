#pragma once

#include <breptopo/occt/detail/guard.hpp>
#include <breptopo/occt/detail/leaves.hpp>
#include <breptopo/occt/detail/shape_geometry.hpp>
#include <breptopo/occt/detail/shape_indexer.hpp>

#include <utility>

namespace breptopo::occt {

/// A `TopoDS_Shape` as a GeometryView, on which the generic algorithms run. It numbers the
/// sub-shapes once, in the order of `TopExp::MapShapes`, and holds handles to them; geometry stays
/// in Open CASCADE, and is read when asked for.
///
/// Instances count once per place. To work once per part, make a view of each part.
class ShapeView : public BasicBody<detail::ShapeGeometry> {
 public:
  static Result<ShapeView> make(const TopoDS_Shape& shape) {
    return detail::guarded("indexing a shape", [&]() -> Result<ShapeView> {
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

  /// From ids to sub-shapes, and back.
  [[nodiscard]] const BodyShapes& shapes() const { return shapes_; }

 private:
  ShapeView(BasicBody index, BodyShapes shapes)
      : BasicBody(std::move(index)), shapes_(std::move(shapes)) {}

  BodyShapes shapes_;
};

static_assert(GeometryView<ShapeView>);

}  // namespace breptopo::occt
