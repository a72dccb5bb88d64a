#pragma once

#include <cstdint>
#include <span>
#include <utility>

namespace breptopo::detail::meshing {

/// Turns a triangle over, or a tetrahedron inside out.
inline void flip(std::span<std::uint32_t> element) {
  std::swap(element[1], element[2]);
  if (element.size() == 6) std::swap(element[3], element[5]);
  if (element.size() != 10) return;
  std::swap(element[4], element[6]);
  std::swap(element[8], element[9]);
}

}  // namespace breptopo::detail::meshing
