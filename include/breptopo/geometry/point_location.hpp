#pragma once

#include <cstdint>

namespace breptopo {

/// Where a point lies with respect to a face or a contour.
enum class PointLocation : std::uint8_t { inside, outside, boundary };

}  // namespace breptopo
