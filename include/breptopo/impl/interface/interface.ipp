#pragma once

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

  const std::vector<construction::Facet> others = construction::facets_of(support);
  for (const construction::Facet& facet : construction::facets_of(added)) {
    for (const construction::Facet& other : others) {
      for (Contour& region : construction::facet_contacts(facet, other, tolerance)) {
        if (facet.is_base &&
            construction::is_flush({facet.frame, region}, added, support, tolerance))
          found.kind = InterfaceKind::flush;
        found.planes.push_back({facet.frame, std::move(region), facet.is_base, other.is_base});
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
