#pragma once

#include <breptopo/detail/intersection/surface_pair.hpp>

#include <algorithm>
#include <array>
#include <vector>

namespace breptopo::detail::intersection {

/// A window of one surface, the host, with three samples each way.
struct Cell {
  geo::Window window;
  std::array<Meeting, 9> samples = {};  ///< `first` is on the host; sample 4 is the centre
  std::array<bool, 9> measured = {};    ///< whether `second` is known

  static Cell make(const Surface& host, const geo::Window& window);
  /// Returns the position of a sample in a row that runs along u (0) or v (1).
  static int index(int direction, int along, int row) {
    return direction == 0 ? 3 * along + row : 3 * row + along;
  }
  /// Returns the lower (0) or upper (1) half along u (0) or v (1). It keeps the samples they share.
  [[nodiscard]] Cell half(const Surface& host, int direction, int side) const;

  /// Returns the greatest value of `of` for the three lines of samples along u, and along v.
  template <class Of>
  [[nodiscard]] Vec2 greatest(Of of) const {
    Vec2 most(0, 0);
    for (const int direction : {0, 1}) {
      for (int row = 0; row < 3; ++row) {
        const auto at = [&](int i) -> const Meeting& { return samples[index(direction, i, row)]; };
        most[direction] = std::max(most[direction], of(at(0), at(1), at(2)));
      }
    }
    return most;
  }
};

/// Returns windows that cover the part of a surface in a box, and in none of which a wave can hide
/// between three samples each way.
std::vector<geo::Window> coarse_cells(const Surface& surface, const Box& box);

/// Returns a box that holds a surface: that of the poles of a spline, or else `fallback`.
Box hull_of(const Surface& surface, const Box& fallback);

/// Returns a box that is larger by `margin` on each side.
inline Box widened(const Box& box, double margin) {
  const Vec3 corner(margin, margin, margin);
  return {box.min() - corner, box.max() + corner};
}

}  // namespace breptopo::detail::intersection

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/intersection/cells.ipp>
#endif
