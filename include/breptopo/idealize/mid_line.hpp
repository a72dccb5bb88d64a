#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/geometry/contour.hpp>
#include <breptopo/idealize/wall_graph.hpp>

namespace breptopo {

/// Returns the walls of a thin-walled profile: the medial axis without its corner spurs, with the
/// walls extended until they meet each other or the boundary. Fails like `medial_axis`, on bad
/// options, and with `unsupported` if the contour has no clear walls.
Result<MidLine> mid_line(const Contour& contour, const MidLineOptions& options = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/mid_line/mid_line.ipp>
#endif
