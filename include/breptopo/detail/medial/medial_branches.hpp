#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/detail/medial/medial_boundary.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace breptopo::detail::planar {

double branch_length(const MedialBranch& branch);

/// The graph of the medial axis. On rare inputs Boost builds a wrong diagram, so the result is
/// checked, and built again on a turned grid.
Result<MedialAxis> medial_topology(const MedialBoundary& boundary, std::size_t holes);

std::optional<ContourSegment> exact_curve(const MedialBoundary& boundary,
                                          const MedialBranch& branch);

/// Exact discs along a branch, no further apart than an eighth of their radius within reason.
std::vector<MedialDisc> exact_discs(const MedialBoundary& boundary, const MedialBranch& branch);

/// The radius can peak between two samples only beside a convex arc.
MedialDisc largest_disc(const MedialBoundary& boundary, const MedialBranch& branch);

}  // namespace breptopo::detail::planar

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/medial/medial_branches.ipp>
#endif
