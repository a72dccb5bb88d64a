#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/contour.hpp>
#include <breptopo/idealize/medial_graph.hpp>

namespace breptopo {

/// Returns the medial axis of a contour. A Voronoi diagram gives the graph, and every disc is then
/// solved against the true lines and arcs. Fails if the contour is not valid, or if its loops
/// touch.
Result<MedialAxis> medial_axis(const Contour& contour, const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/medial_axis/medial_axis.ipp>
#endif
