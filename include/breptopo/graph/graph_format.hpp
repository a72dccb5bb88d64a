#pragma once

#include <cstdint>

namespace breptopo {

/// The file formats that `write_graph` writes.
enum class GraphFormat : std::uint8_t {
  dot,      ///< the DOT language of Graphviz
  graphml,  ///< GraphML, which is XML
};

}  // namespace breptopo
