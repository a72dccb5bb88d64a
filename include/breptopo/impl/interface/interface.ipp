#pragma once

#include <breptopo/core/detail/common_interval.hpp>
#include <breptopo/detail/extrusions/extrusion_spans.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/features/interface.hpp>
#include <breptopo/impl/interface/extrusion_contacts.hpp>

#include <utility>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE Interface find_interface(const Extrusion& added, const Extrusion& support,
                                         const Tolerances& tolerances) {
  namespace construction = detail::construction;
  const double tolerance = tolerances.linear;
  Interface found;
  if (bounding_box(added).exteriorDistance(bounding_box(support)) > tolerance) return found;

  const std::vector<construction::ExtrusionFace> others = construction::planar_faces_of(support);
  for (const construction::ExtrusionFace& face : construction::planar_faces_of(added)) {
    for (const construction::ExtrusionFace& other : others) {
      for (Contour& region : construction::face_contacts(face, other, tolerance)) {
        if (face.is_base && construction::is_flush({face.frame, region}, added, support, tolerance))
          found.kind = InterfaceKind::flush;
        found.planes.push_back({face.frame, std::move(region), face.is_base, other.is_base});
      }
    }
  }
  const Interval heights =
      detail::common({0, added.length}, detail::heights_in(added.frame, support));
  if (detail::are_parallel(added.direction(), support.direction()) &&
      heights.length() > tolerance) {
    for (const ContourSegment& arc : construction::arc_contacts(added, support, tolerance))
      found.cylinders.push_back({arc, heights});
  }
  found.volume = construction::overlap_of(added, support, tolerance).shared;
  if (found.volume > 0) found.kind = InterfaceKind::volume;
  return found;
}

}  // namespace breptopo
