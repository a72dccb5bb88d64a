#pragma once

// Two extrusions, cut by planes parallel to both directions, leave rectangles. That turns their
// overlap into a sum over slices, with no Boolean.

#include <breptopo/features/extrusion.hpp>

namespace breptopo::detail::construction {

/// The volumes of what two extrusions share, and of what the first has alone. Each is exactly 0
/// if it is thinner than the tolerance, and otherwise good to about one part in a hundred.
struct Overlap {
  double shared = 0;
  double first_only = 0;
};

/// Returns the volume that `a` shares with `b`, and the volume that it has alone.
Overlap overlap_of(const Extrusion& a, const Extrusion& b, double tolerance);

}  // namespace breptopo::detail::construction

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/extrusions/extrusion_slices.ipp>
#endif
