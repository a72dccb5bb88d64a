#pragma once

#include <cstdint>

namespace breptopo {

enum class GraphFormat : std::uint8_t { dot, graphml };

}  // namespace breptopo
