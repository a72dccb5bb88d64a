#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/detail/views/shape_geometry.hpp>

#include <utility>

namespace breptopo::occt {

/// Presents a `TopoDS_Shape` as a GeometryView, on which the generic algorithms run. It numbers the
/// sub-shapes once, in the order of `TopExp::MapShapes`, and holds handles to them; geometry stays
/// in Open CASCADE, and is read when asked for.
///
/// Instances count once per place. To work once per part, make a view of each part.
class ShapeView : public BasicBody<detail::ShapeGeometry> {
 public:
  /// Indexes a shape. Fails with `invalid_argument` if it is null, and with `limit_exceeded` if it
  /// is nested too deep or holds too many instances.
  static Result<ShapeView> make(const TopoDS_Shape& shape);

  /// Returns the map from ids to sub-shapes, and back.
  [[nodiscard]] const BodyShapes& shapes() const { return shapes_; }

 private:
  ShapeView(BasicBody index, BodyShapes shapes)
      : BasicBody(std::move(index)), shapes_(std::move(shapes)) {}

  BodyShapes shapes_;
};

static_assert(GeometryView<ShapeView>);

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/shape_view.ipp>
#endif
