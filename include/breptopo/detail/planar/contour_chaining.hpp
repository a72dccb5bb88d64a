#pragma once

#include <breptopo/detail/planar/contour_overlay.hpp>

#include <cstddef>
#include <vector>

namespace breptopo::detail::planar {

/// A rule that says whether a point belongs to a result, given whether it lies in each operand.
using Membership = bool (*)(bool in_a, bool in_b);

/// Returns whether the face on the left of the half-edge `h` is kept.
inline bool keeps_left(const Overlay& overlay, std::size_t h, Membership keep) {
  return keep(overlay.left(h)[0] > 0, overlay.left(h)[1] > 0);
}

/// Returns the loops between the kept faces and the others, with the kept faces on their left.
std::vector<ContourLoop> boundary_loops(const Overlay& overlay, Membership keep);

/// Returns the union of the kept faces, as simplified contours.
std::vector<Contour> kept_contours(const Overlay& overlay, Membership keep);

/// Returns one simplified contour for each bounded face that is kept. A face that lies on both
/// sides of a long edge has leaked through a gap, and is left out.
std::vector<Contour> kept_faces(const Overlay& overlay, Membership keep);

}  // namespace breptopo::detail::planar

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/planar/contour_chaining.ipp>
#endif
