#pragma once

#include <cstdint>

namespace breptopo {

/// Whether one piece of geometry lies on another, and if so whether it faces or runs the same way.
enum class Match : std::uint8_t {
  none,     ///< it does not lie on the other
  same,     ///< it lies on the other, and faces or runs the same way
  opposed,  ///< it lies on the other, and faces or runs the opposite way
};

}  // namespace breptopo
