#pragma once

// Sewn patches meet border to border. They are then within the tolerance of each other along a
// border, although their true crossing wanders beyond it or does not exist.

#include <breptopo/detail/intersection/surface_pair.hpp>

#include <optional>
#include <vector>

namespace breptopo::detail::intersection {

/// A side of the domain of one of two surfaces.
struct Border {
  bool of_second = false;
  int along = 0;     ///< the parameter that runs along it: u (0) or v (1)
  double level = 0;  ///< the value of the other parameter
};

/// A point from which to march.
struct Seed {
  Meeting at;
  bool tangential = false;
  std::optional<Border> border = {};  ///< the border to follow, in place of a crossing
  double blur = 0;                    ///< that of the surfaces at the point, once it is wanted
};

/// Returns the point midway between a border and the other surface that is nearest to `start`, if
/// they are within the tolerance there.
std::optional<Meeting> on_border(const SurfacePair& pair, const Border& border,
                                 const Meeting& start);

/// Returns the unit tangent of a border, or zero where it is a pole.
Vec3 border_direction(const SurfacePair& pair, const Border& border, const Meeting& at);

/// Returns a seed on each border that meets the other surface within `reach` of `start`.
std::vector<Seed> border_seeds(const SurfacePair& pair, const Meeting& start, double reach);

}  // namespace breptopo::detail::intersection

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/intersection/borders.ipp>
#endif
