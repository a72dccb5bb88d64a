#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/contour.hpp>
#include <breptopo/geometry/contour_validation.hpp>
#include <breptopo/idealize/detail/medial_branches.hpp>
#include <breptopo/idealize/medial_graph.hpp>

#include <algorithm>
#include <utility>

namespace breptopo {

/// The medial axis of a contour. A Voronoi diagram gives the graph, and every disc is then solved
/// against the true lines and arcs. Fails if the contour is not valid, or if its loops touch.
inline Result<MedialAxis> medial_axis(const Contour& contour, const Tolerances& tolerances = {}) {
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
