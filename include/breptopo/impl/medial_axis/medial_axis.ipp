#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/medial/medial_branches.hpp>
#include <breptopo/geometry/contour_validation.hpp>
#include <breptopo/idealize/medial_axis.hpp>

#include <algorithm>
#include <utility>

namespace breptopo {

BREPTOPO_INLINE Result<MedialAxis> medial_axis(const Contour& contour,
                                               const Tolerances& tolerances) {
  namespace planar = detail::planar;
  if (const auto valid = validate(contour, tolerances); !valid) return valid.error();
  const planar::MedialBoundary boundary(contour, tolerances);
  auto graph = planar::medial_topology(boundary, contour.holes.size());
  if (!graph) return graph.error();

  MedialAxis axis = *std::move(graph);
  axis.largest = std::ranges::max(axis.vertices, {}, &MedialDisc::radius);
  for (MedialBranch& branch : axis.branches) {
    branch.curve = planar::exact_curve(boundary, branch);
    branch.discs = planar::exact_discs(boundary, branch);
    const MedialDisc disc = planar::largest_disc(boundary, branch);
    if (disc.radius > axis.largest.radius) axis.largest = disc;
  }
  return axis;
}

}  // namespace breptopo
