#pragma once

#include <breptopo/geometry/contour.hpp>
#include <breptopo/geometry/contour_measures.hpp>
#include <breptopo/geometry/frame.hpp>

namespace breptopo {

/// A contour in the xy plane of a right-handed frame, moved along its z axis from 0 to `length`.
struct Extrusion {
  Frame frame;
  Contour contour;
  double length = 0;

  [[nodiscard]] const Vec3& direction() const { return frame.z; }
  /// The point at `height` above a point of the contour's plane.
  [[nodiscard]] Vec3 point(const Vec2& at, double height) const {
    return frame.point(at.x(), at.y(), height);
  }
};

/// Exact, and free of any kernel.
inline double volume(const Extrusion& extrusion) {
  return area(extrusion.contour) * extrusion.length;
}

/// Holds the whole extrusion. It is tight only where the frame is parallel to the axes.
inline Box bounding_box(const Extrusion& extrusion) {
  const Box2 flat = bounding_box(extrusion.contour);
  Box box;
  for (const double x : {flat.min().x(), flat.max().x()})
    for (const double y : {flat.min().y(), flat.max().y()})
      for (const double z : {0.0, extrusion.length}) box.extend(extrusion.frame.point(x, y, z));
  return box;
}

/// Whether a point lies in the extrusion, or within the linear tolerance of it.
inline bool contains(const Extrusion& extrusion, const Vec3& point,
                     const Tolerances& tolerances = {}) {
  const Vec3 local = extrusion.frame.local(point);
  return local.z() >= -tolerances.linear && local.z() <= extrusion.length + tolerances.linear &&
         classify(extrusion.contour, local.head<2>(), tolerances) != PointLocation::outside;
}

}  // namespace breptopo
