#pragma once

#include <breptopo/geometry/types.hpp>

#include <optional>

namespace breptopo::detail::geo {

/// Returns the path in a surface's parameters along u (0) or v (1), with the other held at `level`.
inline Line iso_path(int along, double level) {
  return along == 0 ? Line{Vec3(0, level, 0), Vec3::UnitX()}
                    : Line{Vec3(level, 0, 0), Vec3::UnitY()};
}

/// Returns the axis about which u turns, by the right-hand rule, if it is an angle.
std::optional<Line> axis_of(const Surface& surface);

/// Returns the curve of a surface along `iso_path`, with the surface's own parameter. It must not
/// be a pole.
Curve iso_curve(const Surface& surface, int along, double level);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/iso_curves.ipp>
#endif
