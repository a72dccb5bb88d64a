#pragma once

#include <cstdint>

namespace breptopo {

/// Where a point lies with respect to a face or a contour.
enum class PointLocation : std::uint8_t {
  inside,    ///< in the region, and clear of its boundary
  outside,   ///< not in the region, and clear of its boundary
  boundary,  ///< within the tolerance of the boundary
};

}  // namespace breptopo
