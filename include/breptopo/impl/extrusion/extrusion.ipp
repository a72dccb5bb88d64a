#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/features/extrusion.hpp>
#include <breptopo/geometry/contour_measures.hpp>

namespace breptopo {

BREPTOPO_INLINE double volume(const Extrusion& extrusion) {
  return area(extrusion.contour) * extrusion.length;
}

BREPTOPO_INLINE Box bounding_box(const Extrusion& extrusion) {
  const Box2 flat = bounding_box(extrusion.contour);
  Box box;
  for (const double x : {flat.min().x(), flat.max().x()})
    for (const double y : {flat.min().y(), flat.max().y()})
      for (const double z : {0.0, extrusion.length}) box.extend(extrusion.frame.point(x, y, z));
  return box;
}

BREPTOPO_INLINE bool contains(const Extrusion& extrusion, const Vec3& point,
                              const Tolerances& tolerances) {
  const Vec3 local = extrusion.frame.local(point);
  return local.z() >= -tolerances.linear && local.z() <= extrusion.length + tolerances.linear &&
         classify(extrusion.contour, local.head<2>(), tolerances) != PointLocation::outside;
}

}  // namespace breptopo
