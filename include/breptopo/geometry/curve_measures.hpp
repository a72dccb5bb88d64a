#pragma once

#include <breptopo/geometry/types.hpp>

#include <vector>

namespace breptopo {

/// A box round a finite piece of a curve: exact for lines, circles and ellipses, else a little
/// wide.
Box bounding_box(const Curve& curve, Interval interval);

/// The arc length of a finite piece of a curve.
double length_of(const Curve& curve, Interval interval);

/// Returns points along a piece of a curve, from its start to its end, for drawing. Between two of
/// them the tangent turns by about `max_turn` radians at most, except at a corner.
std::vector<Vec3> polyline_points(const Curve& curve, Interval interval, double max_turn);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/measure/curve_measures.ipp>
#endif
