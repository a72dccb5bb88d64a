#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/contour.hpp>
#include <breptopo/geometry/frame.hpp>

namespace breptopo {

/// A contour in the xy plane of a right-handed frame, moved along its z axis from 0 to `length`.
struct Extrusion {
  Frame frame;        ///< the position of the first base
  Contour contour;    ///< the cross-section, in the frame's x and y
  double length = 0;  ///< the distance between the bases, above zero

  /// Returns the unit vector from the first base to the second.
  [[nodiscard]] const Vec3& direction() const { return frame.z; }
  /// Returns the point at `height` above a point of the contour's plane.
  [[nodiscard]] Vec3 point(const Vec2& at, double height) const {
    return frame.point(at.x(), at.y(), height);
  }
};

/// Returns the exact volume of an extrusion. It needs no kernel.
double volume(const Extrusion& extrusion);

/// Returns a box that holds the whole extrusion. It is tight only if the frame is parallel to the
/// axes.
Box bounding_box(const Extrusion& extrusion);

/// Returns whether a point lies in the extrusion, or within the linear tolerance of it.
bool contains(const Extrusion& extrusion, const Vec3& point, const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/extrusion/extrusion.ipp>
#endif
