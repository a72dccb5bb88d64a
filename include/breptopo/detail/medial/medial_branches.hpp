#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/detail/medial/medial_boundary.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace breptopo::detail::planar {

/// Returns the length of a branch's exact curve, or else of its polyline.
double branch_length(const MedialBranch& branch);

/// Returns the graph of the medial axis. On rare inputs Boost builds a wrong diagram, so the result
/// is checked, and built again on a turned grid.
Result<MedialAxis> medial_topology(const MedialBoundary& boundary, std::size_t holes);

/// Returns the line or arc that a branch follows, or nothing if it is another conic.
std::optional<ContourSegment> exact_curve(const MedialBoundary& boundary,
                                          const MedialBranch& branch);

/// Returns exact discs along a branch. Up to a limit on their number, they are at most an eighth of
/// their radius apart.
std::vector<MedialDisc> exact_discs(const MedialBoundary& boundary, const MedialBranch& branch);

/// Returns the largest disc of a branch. The radius can peak between two samples only beside a
/// convex arc.
MedialDisc largest_disc(const MedialBoundary& boundary, const MedialBranch& branch);

}  // namespace breptopo::detail::planar

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/medial/medial_branches.ipp>
#endif
