#pragma once

#include <cstdint>

namespace breptopo {

/// Whether one piece of geometry lies on another, and if so whether it faces or runs the same way.
enum class Match : std::uint8_t { none, same, opposed };

}  // namespace breptopo
